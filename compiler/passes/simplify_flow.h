#pragma once

#include "compiler/codegen/ir.h"

namespace jse::compiler {

// Threads jumps, and removes unreachable code and jumps that skip nothing.
void simplifyFlow(IrFunction& function);

}  // namespace jse::compiler
