#pragma once

#include "compiler/scopes/scope.h"

namespace jse::compiler {

// Gives each variable a register, a slot or both, and links the scopes that are on the heap.
void planStorage(ScopeTree& tree);

}  // namespace jse::compiler
