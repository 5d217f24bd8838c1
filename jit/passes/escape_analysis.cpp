// Escape analysis and scalar replacement. Each new block of memory is followed for as long as only
// the graph knows where it is, and a load from it takes the value that was stored. If in the end
// only checkpoints need the block, its allocation is sunk: deoptimisation materialises it from its
// fields.

#include <algorithm>
#include <bit>
#include <optional>
#include <unordered_map>
#include <utility>
#include <vector>

#include "jit/passes/passes.h"
#include "support/assert.h"

namespace jse::jit {
namespace {

// It bounds the work for each block of the graph.
constexpr size_t kMostPrivateBlocks = 32;

struct Address {
  Node* allocation;
  int64_t offset;
};

bool isOffset(const Node& node) {
  return node.op == Op::Add && (node.rep == Rep::Word || node.rep == Rep::Tagged) &&
         resolved(node.inputs[1])->isConstant();
}

std::optional<Address> addressOf(Node* pointer) {
  int64_t offset = 0;
  for (pointer = unrefined(pointer); isOffset(*pointer); pointer = unrefined(pointer->inputs[0])) {
    offset += resolved(pointer->inputs[1])->immediate;
  }
  return pointer->op == Op::Allocate ? std::optional(Address{pointer, offset}) : std::nullopt;
}

// What a Load or a Store touches, if that is one known place in a new block.
std::optional<Address> placeOf(const Node& access) {
  const size_t base = access.op == Op::Store ? 1 : 0;
  std::optional<Address> place = addressOf(access.inputs[base]);
  const Node* index = access.inputs.size() > base + 1 ? unrefined(access.inputs.back()) : nullptr;
  const bool isWhole =
      access.memory == Memory::Word || (access.memory == Memory::Int32 && index == nullptr);
  if (!place || !isWhole || (index != nullptr && !index->isConstant())) {
    return std::nullopt;
  }
  place->offset += access.immediate;
  place->offset += index != nullptr ? index->immediate * int64_t{sizeof(uint64_t)} : 0;
  // A check that is certain to fail may stand before an access that is out of bounds.
  const bool isInside =
      place->offset >= 0 && place->offset < place->allocation->inputs[2]->immediate;
  return isInside ? place : std::nullopt;
}

struct KnownField {
  bool operator==(const KnownField&) const = default;

  int64_t offset;
  Memory memory;
  Node* value;
};

// No other pointer can reach it, and all that has been stored in it is known.
struct PrivateBlock {
  bool operator==(const PrivateBlock&) const = default;

  Node* allocation;
  std::vector<KnownField> fields;
};

using PrivateBlocks = std::vector<PrivateBlock>;

class EscapeAnalysis {
 public:
  explicit EscapeAnalysis(Graph& graph)
      : graph_(graph), atEnd_(graph.blockCount()), isNeeded_(graph.nodeCount()) {}

  // Gives whether it replaced any load.
  bool forwardLoads() {
    for (Block* block : graph_.order) {
      startBlock(*block);
      for (Node* node : block->nodes) {
        visit(*node);
      }
      std::erase_if(block->nodes, [](const Node* node) { return node->replacement != nullptr; });
      atEnd_[block->id] = private_;
    }
    return hasForwarded_;
  }

  // After forwardLoads().
  void removeUnneeded() {
    spreadNeed();
    for (Block* block : graph_.order) {
      std::erase_if(block->nodes, [&](const Node* node) {
        return node->op == Op::Store && isSunk(node->inputs[1]);
      });
    }
    for (const auto& [checkpoint, blocks] : atCheckpoint_) {
      describeSunkBlocks(*checkpoint, blocks);
    }
  }

 private:
  PrivateBlock* find(const Node* allocation) {
    const auto found = std::ranges::find(private_, allocation, &PrivateBlock::allocation);
    return found != private_.end() ? &*found : nullptr;
  }

  void need(Node* value) {
    if (const std::optional<Address> address = addressOf(value)) {
      isNeeded_[address->allocation->id] = true;
    }
  }

  // From here on anything may read or write it, and so what it points to.
  void forget(Node* value) {
    const std::optional<Address> address = addressOf(value);
    PrivateBlock* block = address ? find(address->allocation) : nullptr;
    if (block == nullptr) {
      return;
    }
    const std::vector<KnownField> fields = std::move(block->fields);
    private_.erase(private_.begin() + (block - private_.data()));
    for (const KnownField& field : fields) {
      forget(field.value);
    }
  }

  void escape(Node* value) {
    need(value);
    forget(value);
  }

  void startBlock(const Block& block) {
    private_.clear();
    if (!block.predecessors.empty() && block.loopCheckpoint == nullptr) {
      private_ = atEnd_[block.predecessors[0]->id];
      keepOnlyWhatAllAgreeOn(block);
    }
    for (const Node* phi : block.phis) {
      for (Node* input : phi->inputs) {
        escape(input);
      }
    }
  }

  void keepOnlyWhatAllAgreeOn(const Block& block) {
    for (size_t i = 1; i < block.predecessors.size(); i++) {
      const PrivateBlocks& first = atEnd_[block.predecessors[0]->id];
      const PrivateBlocks& other = atEnd_[block.predecessors[i]->id];
      forgetUnlessIn(first, other);
      forgetUnlessIn(other, first);
    }
  }

  void forgetUnlessIn(const PrivateBlocks& blocks, const PrivateBlocks& others) {
    for (const PrivateBlock& block : blocks) {
      if (std::ranges::find(others, block) == others.end()) {
        forget(block.allocation);
        for (const KnownField& field : block.fields) {
          forget(field.value);
        }
      }
    }
  }

  void visit(Node& node) {
    resolveInputs(node);
    if (node.canExit()) {
      noteCheckpoint(*node.checkpoint);
    }
    if (node.op == Op::Allocate) {
      if (private_.size() == kMostPrivateBlocks) {
        forget(private_.front().allocation);
      }
      private_.push_back({&node, {}});
    } else if (node.op == Op::Load) {
      visitLoad(node);
    } else if (node.op == Op::Store) {
      visitStore(node);
    } else if (node.op == Op::Compare || node.op == Op::HasType || node.op == Op::Refine) {
      std::ranges::for_each(node.inputs, [&](Node* input) { need(input); });
    } else if (node.op != Op::Pin && !isOffset(node)) {
      std::ranges::for_each(node.inputs, [&](Node* input) { escape(input); });
    }
  }

  void visitLoad(Node& load) {
    const std::optional<Address> place = placeOf(load);
    if (const PrivateBlock* block = place ? find(place->allocation) : nullptr) {
      const auto field = std::ranges::find(block->fields, place->offset, &KnownField::offset);
      if (field != block->fields.end() && field->memory == load.memory &&
          field->value->rep == load.rep) {
        load.replacement = field->value;
        hasForwarded_ = true;
        return;
      }
    }
    escape(load.inputs[0]);
  }

  void visitStore(Node& store) {
    Node* value = store.inputs[0];
    const std::optional<Address> place = placeOf(store);
    PrivateBlock* block = place ? find(place->allocation) : nullptr;
    if (block == nullptr) {
      escape(value);
      escape(store.inputs[1]);
      return;
    }
    std::erase_if(block->fields, [&](const auto& field) { return field.offset == place->offset; });
    block->fields.push_back({place->offset, store.memory, value});
    if (addressOf(value)) {
      contents_.emplace_back(place->allocation, value);
    }
  }

  // Nothing that it refers to changes between its checks, so the first speaks for all.
  void noteCheckpoint(Node& checkpoint) {
    const auto [entry, isFirst] = atCheckpoint_.try_emplace(&checkpoint);
    for (size_t i = 0; isFirst && i < checkpoint.inputs.size(); i++) {
      collectReachable(checkpoint.inputs[i], entry->second);
    }
  }

  void collectReachable(Node* value, PrivateBlocks& reached) {
    const std::optional<Address> address = addressOf(value);
    const PrivateBlock* block = address ? find(address->allocation) : nullptr;
    if (block == nullptr) {
      need(value);
    } else if (std::ranges::find(reached, *block) == reached.end()) {
      reached.push_back(*block);
      for (const KnownField& field : block->fields) {
        collectReachable(field.value, reached);
      }
    }
  }

  // What is stored in a block that exists must exist too.
  void spreadNeed() {
    for (bool changed = true; changed;) {
      changed = false;
      for (const auto& [holder, value] : contents_) {
        if (isNeeded_[holder->id] && isSunk(value)) {
          need(value);
          changed = true;
        }
      }
    }
  }

  bool isSunk(Node* value) const {
    const std::optional<Address> address = addressOf(value);
    return address && !isNeeded_[address->allocation->id];
  }

  void describeSunkBlocks(Node& checkpoint, PrivateBlocks blocks) {
    std::erase_if(blocks, [&](const PrivateBlock& block) { return !isSunk(block.allocation); });
    std::vector<Node*> inputs;
    for (const PrivateBlock& block : blocks) {
      SunkBlock& sunk = graph_.sunkBlocks[&checkpoint].emplace_back();
      sunk.size = static_cast<uint32_t>(block.allocation->inputs[2]->immediate);
      for (const KnownField& field : block.fields) {
        sunk.fields.push_back({static_cast<uint32_t>(field.offset), field.memory});
        inputs.push_back(field.value);
      }
    }
    inputs.insert(inputs.end(), checkpoint.inputs.begin(), checkpoint.inputs.end());
    for (Node*& input : inputs) {
      if (const std::optional<Address> address = addressOf(input); address && isSunk(input)) {
        const auto block =
            std::ranges::find(blocks, address->allocation, &PrivateBlock::allocation);
        JSE_ASSERT(block != blocks.end());
        const SunkAddress sunk = {static_cast<uint32_t>(block - blocks.begin()),
                                  static_cast<int32_t>(address->offset)};
        input = graph_.constant(Rep::Sunk, std::bit_cast<int64_t>(sunk));
      }
    }
    checkpoint.inputs = std::move(inputs);
  }

  Graph& graph_;
  PrivateBlocks private_;
  std::vector<PrivateBlocks> atEnd_;  // by block id
  bool hasForwarded_ = false;

  std::vector<bool> isNeeded_;                     // by the id of an Allocate
  std::vector<std::pair<Node*, Node*>> contents_;  // an Allocate, and a pointer stored in it
  std::unordered_map<Node*, PrivateBlocks> atCheckpoint_;
};

}  // namespace

bool forwardLoadsOfNewBlocks(Graph& graph) {
  return EscapeAnalysis(graph).forwardLoads();
}

void sinkAllocations(Graph& graph) {
  EscapeAnalysis analysis(graph);
  analysis.forwardLoads();
  analysis.removeUnneeded();
}

}  // namespace jse::jit
