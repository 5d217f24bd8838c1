#pragma once

#include "compiler/codegen/ir.h"

namespace jse::compiler {

// Makes readers of a Move's destination read its source instead, as far as the next place where
// paths join. The Move itself is left for removeDeadStores().
void propagateCopies(IrFunction& function);

}  // namespace jse::compiler
