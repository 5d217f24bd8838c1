// Control-flow analysis: reverse postorder, the dominator tree (by Cooper, Harvey and Kennedy's
// intersection of paths), and natural loops with the regions of memory that each writes.

#include "jit/passes/control_flow.h"

#include <algorithm>
#include <ranges>
#include <utility>

namespace jse::jit {
namespace {

std::vector<Block*> reversePostorder(Graph& graph) {
  std::vector<Block*> order;
  std::vector<bool> seen(graph.blockCount());
  std::vector<std::pair<Block*, size_t>> path = {{graph.entry(), 0}};
  while (!path.empty()) {
    auto& [block, visited] = path.back();
    if (visited == block->successors.size()) {
      order.push_back(block);
      path.pop_back();
      continue;
    }
    Block* next = block->successors[block->successors.size() - ++visited];
    if (!seen[next->id]) {
      seen[next->id] = true;
      path.emplace_back(next, 0);
    }
  }
  std::ranges::reverse(order);
  return order;
}

}  // namespace

ControlFlow::ControlFlow(Graph& graph)
    : position_(graph.blockCount()), dominator_(graph.blockCount()) {
  graph.order = reversePostorder(graph);
  for (size_t i = 0; i < graph.order.size(); i++) {
    position_[graph.order[i]->id] = i;
  }
  findDominators(graph);
  findLoops(graph);
}

// The graph is reducible, so one pass that ignores back edges is enough.
void ControlFlow::findDominators(const Graph& graph) {
  for (const Block* block : graph.order) {
    const Block* common = nullptr;
    for (const Block* other : block->predecessors) {
      if (position_[other->id] >= position_[block->id]) {
        continue;
      }
      common = common != nullptr ? common : other;
      while (common != other) {
        const Block*& later = position_[common->id] > position_[other->id] ? common : other;
        later = dominator_[later->id];
      }
    }
    dominator_[block->id] = common;
  }
}

void ControlFlow::findLoops(const Graph& graph) {
  for (Block* header : std::views::reverse(graph.order)) {
    if (header->loopCheckpoint == nullptr || header->predecessors.size() < 2) {
      continue;
    }
    Loop loop{header, std::vector<bool>(graph.blockCount())};
    std::vector<const Block*> pending(header->predecessors.begin() + 1, header->predecessors.end());
    while (!pending.empty()) {
      const Block* block = pending.back();
      pending.pop_back();
      if (loop.members[block->id]) {
        continue;
      }
      loop.members[block->id] = true;
      for (const Node* node : block->nodes) {
        const bool writes = node->op == Op::Call || (node->op == Op::Store && !node->isFixed);
        loop.written |= writes ? node->regions : 0;
      }
      if (block != header) {
        pending.insert(pending.end(), block->predecessors.begin(), block->predecessors.end());
      }
    }
    loops_.push_back(std::move(loop));
  }
}

bool ControlFlow::dominates(const Block* ancestor, const Block* block) const {
  while (position_[block->id] > position_[ancestor->id]) {
    block = dominator_[block->id];
  }
  return block == ancestor;
}

const Loop* ControlFlow::loopOf(const Block* header) const {
  if (header->loopCheckpoint == nullptr) {
    return nullptr;
  }
  const auto found = std::ranges::find(loops_, header, &Loop::header);
  return found != loops_.end() ? &*found : nullptr;
}

}  // namespace jse::jit
