// Dead code elimination (DCE), by mark and sweep: what has an effect is live, and so is all that it
// uses. On the way, each input is pointed at whatever has replaced it.

#include <vector>

#include "jit/ir/signatures.h"
#include "jit/passes/passes.h"

namespace jse::jit {
namespace {

// Every check stays, since a later one may have been dropped on the strength of it.
bool hasEffect(const Node& node) {
  return node.canExit() || node.op == Op::Store || isTerminator(node.op) ||
         (node.op == Op::Call && node.isFixed);
}

// An exit does its own boxing, and needs no check's blessing.
void simplifyCheckpoint(Node& checkpoint) {
  for (Node*& input : checkpoint.inputs) {
    input = unrefined(input);
    if (input->op == Op::Box) {
      input = unrefined(input->inputs[0]);
    }
  }
}

}  // namespace

void removeDeadCode(Graph& graph) {
  std::vector<bool> isLive(graph.nodeCount());
  std::vector<Node*> pending;
  const auto keep = [&](Node* node) {
    if (node != nullptr && !isLive[node->id]) {
      isLive[node->id] = true;
      pending.push_back(node);
    }
  };
  for (const Block* block : graph.order) {
    for (Node* node : block->nodes) {
      keep(hasEffect(*node) ? node : nullptr);
    }
  }
  while (!pending.empty()) {
    Node* node = pending.back();
    pending.pop_back();
    resolveInputs(*node);
    if (node->op == Op::Checkpoint) {
      simplifyCheckpoint(*node);
    }
    keep(node->checkpoint);
    for (Node* input : node->inputs) {
      keep(input);
    }
  }

  const auto isDead = [&](const Node* node) { return !isLive[node->id]; };
  for (Block* block : graph.order) {
    std::erase_if(block->phis, isDead);
    std::erase_if(block->nodes, isDead);
  }
}

}  // namespace jse::jit
