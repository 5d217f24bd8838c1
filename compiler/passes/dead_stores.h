#pragma once

#include "compiler/codegen/ir.h"

namespace jse::compiler {

// Removes pure instructions whose result nothing reads, and merges `t = ...; x = t` into `x = ...`
// where nothing else reads t.
void removeDeadStores(IrFunction& function);

}  // namespace jse::compiler
