#pragma once

#include "compiler/codegen/ir.h"

namespace jse::compiler {

// Renumbers the registers so that values which are never live together share one, by a linear scan.
// A Move whose ends get the same register disappears.
void allocateRegisters(IrFunction& function);

}  // namespace jse::compiler
