#pragma once

// The plug-in's interface. The plug-in uses no symbol of the program that loads it.

#include <cstdint>
#include <string>

#include "jit/ir/graph.h"

namespace jse::jit {

struct MachineCode {
  uintptr_t address = 0;  // of an Entry; zero if there is an error
  std::string error;
};

// The code that it makes lives as long as it does.
class Backend {
 public:
  virtual ~Backend() = default;

  // At an exit the code passes Hooks::exit the failed node's `guard`, and the inputs of its
  // checkpoint that are not constant: in order, unboxed, 64 bits each.
  virtual MachineCode generate(const Graph& graph, const std::string& name) = 0;
};

// The plug-in and the library must come from one build; this changes whenever the graph does.
constexpr uint32_t kBackendVersion = 4;

// The one symbol that the plug-in exports. It gives null for another version, or if LLVM cannot
// generate code for this machine.
constexpr const char* kBackendFactoryName = "jseMakeJitBackend";
using BackendFactory = Backend* (*)(uint32_t version);

}  // namespace jse::jit
