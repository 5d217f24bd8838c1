#pragma once

#include <vector>

#include "compiler/codegen/ir.h"

namespace jse::compiler {

// Which registers hold a value that may still be read. What is live into a handler is live into and
// out of every block that it guards, and must be taken as live all through them.
struct Liveness {
  IndexedVector<BlockId, std::vector<Reg>> liveIn;
  IndexedVector<BlockId, std::vector<Reg>> liveOut;
  // Registers that must be taken as live everywhere. Exact sets can be quadratic in the size of the
  // function, so the analysis gives up on long-lived registers once it has spent a linear budget.
  IndexedVector<Reg, bool> isPinned;
};

Liveness computeLiveness(const IrFunction& function);

}  // namespace jse::compiler
