#pragma once

#include <llvm/IR/Module.h>

#include <string>

#include "jit/ir/graph.h"

namespace jse::jit {

// Adds the graph to the module as one function.
llvm::Function* lower(const Graph& graph, llvm::Module& module, const std::string& name);

}  // namespace jse::jit
