#pragma once

// What each operation takes and gives.

#include "jit/ir/graph.h"

namespace jse::jit {

constexpr bool isTerminator(Op op) {
  return op >= Op::Goto;
}

constexpr bool needsCheckpoint(Op op) {
  return (op >= Op::Guard && op <= Op::DoubleToInt32) || op == Op::Exit;
}

constexpr bool holdsScriptValue(Rep rep) {
  return rep == Rep::Tagged || rep == Rep::Int32 || rep == Rep::Double || rep == Rep::Bool;
}

// Whether the number of a node's inputs, their representations and its own are right for its
// operation. It is for the nodes of Block::nodes, so not for a constant, a checkpoint or a phi.
bool fitsSignature(const Node& node);

}  // namespace jse::jit
