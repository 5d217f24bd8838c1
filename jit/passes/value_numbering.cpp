// Global value numbering (GVN), with load elimination and redundant check elimination. Blocks are
// visited in reverse postorder, and a node is replaced by an equal one that dominates it. Each
// region of memory has a version, which is part of a load's identity; so a load is reused, or takes
// a stored value, until something may have written there. Every node goes through the Emitter
// again, which folds what has become constant.

#include <array>
#include <bit>
#include <unordered_map>
#include <utility>
#include <vector>

#include "jit/ir/emitter.h"
#include "jit/passes/passes.h"
#include "support/assert.h"

namespace jse::jit {
namespace {

// What a node computes. Two loads are the same if their region has the same version.
struct Key {
  bool operator==(const Key&) const = default;

  Op op;
  Rep rep;
  Memory memory;
  uint32_t version;
  int64_t immediate;
  std::array<const Node*, 3> inputs;
};

struct KeyHash {
  size_t operator()(const Key& key) const {
    size_t hash = static_cast<size_t>(key.op) * 31 + key.version + key.immediate * 1009;
    for (const Node* input : key.inputs) {
      hash = hash * 8191 + (input != nullptr ? input->id : 0);
    }
    return hash;
  }
};

// For each region, a number that changes whenever something may have been written there.
using Versions = std::array<uint32_t, 64>;

class ValueNumbering final : public Emitter {
 public:
  ValueNumbering(Graph& graph, const ControlFlow& flow)
      : Emitter(graph), flow_(flow), versionsAtEnd_(graph.blockCount()) {}

  void run() {
    for (Block* block : graph().order) {
      startBlock(*block);
      for (Node* node : std::exchange(block->nodes, {})) {
        if (isSettledByStore(*node)) {
          turnIntoPin(*node);
        }
        resolveInputs(*node);
        useFacts(*node);
        Node* result = emit(node);
        node->replacement = result != node ? result : nullptr;
      }
      versionsAtEnd_[block->id] = versions_;
    }
  }

 private:
  struct Available {
    Node* value;
    const Block* from;
  };

  void startBlock(Block& block) {
    block_ = &block;
    if (block.predecessors.empty()) {
      return;
    }
    const Block* first = block.predecessors[0];
    versions_ = versionsAtEnd_[first->id];
    if (const Loop* loop = flow_.loopOf(&block)) {
      noteWrite(loop->written);
      return;
    }
    Regions differing = 0;
    for (const Block* other : block.predecessors) {
      for (size_t i = 0; i < versions_.size(); i++) {
        differing |= versions_[i] != versionsAtEnd_[other->id][i] ? Regions{1} << i : 0;
      }
    }
    noteWrite(differing);
    if (first->terminator()->op == Op::Branch) {
      learn(first->terminator()->inputs[0], first->successors[0] == &block);
    }
  }

  void noteWrite(Regions regions) {
    lastVersion_++;
    for (; regions != 0; regions &= regions - 1) {
      versions_[std::countr_zero(regions)] = lastVersion_;
    }
  }

  void learn(const Node* condition, bool holds) {
    if (!condition->isConstant()) {
      facts_[condition].push_back({boolean(holds), block_});
    }
  }

  Node* dominating(const std::vector<Available>& candidates) const {
    for (size_t i = candidates.size(); i-- > 0;) {
      if (flow_.dominates(candidates[i].from, block_)) {
        return candidates[i].value;
      }
    }
    return nullptr;
  }

  Node* knownValueOf(Node* node) const {
    const auto found = facts_.find(node);
    Node* known = found != facts_.end() ? dominating(found->second) : nullptr;
    return known != nullptr ? known : node;
  }

  static void turnIntoPin(Node& refine) {
    JSE_ASSERT(refine.op == Op::Refine);
    refine.op = Op::Pin;
    refine.inputs.pop_back();
    refine.checkpoint = nullptr;
  }

  // A comparison that has become constant, as when a shape was just stored, says nothing about the
  // time before the store. So the loads that it guards must stay here, unless the object is new.
  bool isSettledByStore(const Node& node) const {
    return node.op == Op::Refine && node.rep == Rep::Tagged && node.inputs[1]->op == Op::Compare &&
           resolved(node.inputs[1]) == boolean(true) &&
           unrefined(node.inputs[0])->op != Op::Allocate;
  }

  // A fact holds only here, so it may decide where control goes but must not make a value that
  // could later move. In particular, a Refine stays as something that its users depend on.
  void useFacts(Node& node) const {
    if (node.op == Op::Guard || node.op == Op::Branch) {
      node.inputs[0] = knownValueOf(node.inputs[0]);
    } else if (node.op == Op::Refine && !node.inputs[1]->isConstant() &&
               knownValueOf(node.inputs[1]) == boolean(true)) {
      const auto same = available_.find(keyOf(node));
      if (same == available_.end() || dominating(same->second) == nullptr) {
        turnIntoPin(node);
      }
    }
  }

  // A Store gets the key of the Load that would read it back.
  Key keyOf(const Node& node) const {
    const bool isStore = node.op == Op::Store;
    const bool isMemory = isStore || node.op == Op::Load;
    const uint32_t version =
        isMemory && node.regions != 0 ? versions_[std::countr_zero(node.regions)] : 0;
    Key key{isStore ? Op::Load : node.op,
            isStore ? node.inputs[0]->rep : node.rep,
            node.memory,
            version,
            node.immediate,
            {}};
    for (size_t i = isStore ? 1 : 0, used = 0; i < node.inputs.size(); i++) {
      JSE_ASSERT(used < key.inputs.size());
      key.inputs[used++] = unrefined(node.inputs[i]);
    }
    return key;
  }

  static bool isReusable(const Node& node) {
    return node.isPure() || (node.canExit() && node.op != Op::Exit) ||
           (node.op == Op::Load && !node.isFixed);
  }

  Node* place(Node* node) override {
    if (isReusable(*node)) {
      std::vector<Available>& candidates = available_[keyOf(*node)];
      if (Node* earlier = dominating(candidates)) {
        return earlier;
      }
      candidates.push_back({node, block_});
    } else if (node->op == Op::Store || node->op == Op::Call) {
      noteWrite(node->op == Op::Store && node->isFixed ? 0 : node->regions);
      const bool isWhole = node->memory == Memory::Word || node->memory == Memory::Int32;
      if (node->op == Op::Store && isWhole) {
        available_[keyOf(*node)].push_back({node->inputs[0], block_});
      }
    }
    if (node->op == Op::Guard || node->op == Op::Refine) {
      learn(node->inputs.back(), true);
    }
    node->block = block_;
    block_->nodes.push_back(node);
    return node;
  }

  const ControlFlow& flow_;
  Block* block_ = nullptr;
  Versions versions_{};
  uint32_t lastVersion_ = 0;
  std::vector<Versions> versionsAtEnd_;
  std::unordered_map<Key, std::vector<Available>, KeyHash> available_;
  std::unordered_map<const Node*, std::vector<Available>> facts_;
};

}  // namespace

void numberValues(Graph& graph, const ControlFlow& flow) {
  ValueNumbering(graph, flow).run();
}

}  // namespace jse::jit
