// Loop-invariant code motion (LICM). A node whose inputs are all made outside a loop moves to its
// preheader, inner loops first. Checks move too, speculatively: one that then fails deoptimises at
// the loop's entry, and stays in place in the next compilation.

#include <algorithm>
#include <vector>

#include "jit/passes/passes.h"

namespace jse::jit {
namespace {

// A load may move because it names, through a Refine or a Pin, each check that makes it safe.
bool isInvariant(Node& node, const Loop& loop) {
  const bool isMovableCheck = node.canExit() && node.op != Op::Exit && !node.isFixed;
  const bool isMovableLoad =
      node.op == Op::Load && !node.isFixed && (node.regions & loop.written) == 0;
  resolveInputs(node);
  return (node.isPure() || isMovableCheck || isMovableLoad) &&
         std::ranges::none_of(node.inputs,
                              [&](const Node* input) { return loop.contains(input->block); });
}

void hoistFrom(Block& block, const Loop& loop) {
  Block& before = *loop.header->predecessors[0];
  std::erase_if(block.nodes, [&](Node* node) {
    if (!isInvariant(*node, loop)) {
      return false;
    }
    node->block = &before;
    if (node->canExit()) {
      node->checkpoint = loop.header->loopCheckpoint;
      node->wasHoisted = true;
    }
    before.nodes.insert(before.nodes.end() - 1, node);
    return true;
  });
}

}  // namespace

void hoistInvariants(Graph& graph, const ControlFlow& flow) {
  for (const Loop& loop : flow.loops()) {
    const std::vector<Block*>& entrances = loop.header->predecessors;
    for (Block* block : graph.order) {
      const auto isBeforeIt = [&](const Block* end) { return flow.dominates(block, end); };
      // Only from what every iteration runs; elsewhere a check may well fail.
      if (loop.contains(block) && std::all_of(entrances.begin() + 1, entrances.end(), isBeforeIt)) {
        hoistFrom(*block, loop);
      }
    }
  }
}

}  // namespace jse::jit
