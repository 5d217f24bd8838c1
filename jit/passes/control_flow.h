#pragma once

#include <vector>

#include "jit/ir/graph.h"

namespace jse::jit {

struct Loop {
  bool contains(const Block* block) const { return block != nullptr && members[block->id]; }

  Block* header;
  std::vector<bool> members;  // by block id
  Regions written = 0;
};

// Dominators and loops. Making it also sets Graph::order. No pass changes the edges.
class ControlFlow {
 public:
  explicit ControlFlow(Graph& graph);

  // In Graph::order. An edge is a back edge unless its source precedes its target.
  bool precedes(const Block* first, const Block* second) const {
    return position_[first->id] < position_[second->id];
  }
  bool dominates(const Block* ancestor, const Block* block) const;

  // Inner loops come first.
  const std::vector<Loop>& loops() const { return loops_; }
  const Loop* loopOf(const Block* header) const;

 private:
  void findDominators(const Graph& graph);
  void findLoops(const Graph& graph);

  // By block id.
  std::vector<size_t> position_;
  std::vector<const Block*> dominator_;
  std::vector<Loop> loops_;
};

}  // namespace jse::jit
