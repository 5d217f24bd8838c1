#pragma once

// The IR verifier: checks what the passes and the code generator take for granted. A build with
// assertions runs it after the builder and after each pass, so a fault is found where it is made.

#include <optional>
#include <string_view>

#include "jit/ir/graph.h"

namespace jse::jit {

// How far a graph has come, which decides the rules that it must keep.
enum class Stage : uint8_t {
  Built,       // a Tagged phi may have inputs of any representation
  Optimizing,  // checks may still move in front of a loop, and so need its checkpoint
  Sinking,     // they no longer may
  Swept,       // nothing refers to a node that has been replaced
};

struct Violation {
  std::string_view rule;
  const Block* block;
  const Node* node;  // null if the rule is about the block
};

// The first rule that the reachable part of the graph breaks. It sets Graph::order.
std::optional<Violation> findViolation(Graph& graph, Stage stage);

// Aborts if there is one, and blames `pass`.
void verify(Graph& graph, Stage stage, std::string_view pass);

}  // namespace jse::jit
