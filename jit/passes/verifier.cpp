#include "jit/passes/verifier.h"

#include <algorithm>
#include <bit>
#include <span>
#include <string>
#include <vector>

#include "jit/ir/signatures.h"
#include "jit/passes/control_flow.h"
#include "support/assert.h"

namespace jse::jit {
namespace {

bool hasRightSuccessorCount(const Block& block) {
  const size_t count = block.successors.size();
  switch (block.terminator()->op) {
    case Op::Goto:
      return count == 1;
    case Op::Branch:
      return count == 2;
    case Op::Switch:
      return count >= 1;
    default:
      return count == 0;
  }
}

bool isListedAtBothEnds(const Block* from, const Block* to) {
  return std::ranges::count(from->successors, to) == std::ranges::count(to->predecessors, from);
}

// Each function gives whether all is well. The groups of rules run in an order in which each can
// rely on those before it.
class GraphVerifier {
 public:
  GraphVerifier(Graph& graph, Stage stage)
      : graph_(graph),
        stage_(stage),
        isReachable_(graph.blockCount()),
        positions_(graph.nodeCount(), kUnplaced),
        verifiedIn_(graph.nodeCount()) {}

  std::optional<Violation> run() {
    findReachable();
    if (forEachBlock(&GraphVerifier::checkTerminator) && forEachBlock(&GraphVerifier::checkEdges)) {
      flow_.emplace(graph_);
      if (forEachBlock(&GraphVerifier::checkBackEdges) &&
          forEachBlock(&GraphVerifier::checkPlacement)) {
        forEachBlock(&GraphVerifier::checkUses);
      }
    }
    return violation_;
  }

 private:
  // Within a block. Phis come first, and all at once.
  static constexpr size_t kUnplaced = 0;
  static constexpr size_t kPhiPosition = 1;
  static constexpr size_t kEndPosition = SIZE_MAX;

  struct Use {
    const Block* block;
    size_t position;
  };

  bool require(bool holds, std::string_view rule) {
    if (!holds) {
      violation_ = {rule, block_, node_};
    }
    return holds;
  }

  bool forEachBlock(bool (GraphVerifier::*check)(const Block&)) {
    return std::ranges::all_of(reachable_, [&](const Block* block) {
      block_ = block;
      node_ = nullptr;
      return (this->*check)(*block);
    });
  }

  template <typename Check>
  bool forEachNode(std::span<Node* const> nodes, const Check& check) {
    return std::ranges::all_of(nodes, [&](const Node* node) {
      node_ = node;
      return check(*node);
    });
  }

  void findReachable() {
    reachable_.reserve(graph_.blockCount());
    reachable_.push_back(graph_.entry());
    isReachable_[graph_.entry()->id] = true;
    for (size_t i = 0; i < reachable_.size(); i++) {
      for (const Block* next : reachable_[i]->successors) {
        if (!isReachable_[next->id]) {
          isReachable_[next->id] = true;
          reachable_.push_back(next);
        }
      }
    }
  }

  bool checkTerminator(const Block& block) {
    const auto ends = [](const Node* node) { return isTerminator(node->op); };
    return require(!block.nodes.empty() && ends(block.terminator()), "it has no terminator") &&
           require(std::ranges::count_if(block.nodes, ends) == 1, "it has several terminators") &&
           require(hasRightSuccessorCount(block), "its successors do not suit its terminator");
  }

  bool checkEdges(const Block& block) {
    const auto checkEdgeTo = [&](const Block* to) {
      return require(isListedAtBothEnds(&block, to), "a successor does not lead back to it") &&
             require(to != graph_.entry(), "it leads to the entry") &&
             require(block.successors.size() == 1 || to->predecessors.size() == 1,
                     "it has a critical edge");
    };
    const auto checkEdgeFrom = [&](const Block* from) {
      return require(isListedAtBothEnds(from, &block), "a predecessor does not lead to it") &&
             require(isReachable_[from->id], "a predecessor cannot be reached");
    };
    return std::ranges::all_of(block.successors, checkEdgeTo) &&
           std::ranges::all_of(block.predecessors, checkEdgeFrom);
  }

  // These rules make the graph reducible, and only then are ControlFlow's dominators right.
  bool checkBackEdges(const Block& block) {
    for (size_t i = 0; i < block.predecessors.size(); i++) {
      const Block* from = block.predecessors[i];
      const bool shouldGoBack = block.loopCheckpoint != nullptr && i != 0;
      if (shouldGoBack
              ? !require(flow_->dominates(&block, from), "its loop has a second entrance")
              : !require(flow_->precedes(from, &block), "a back edge is not marked as one")) {
        return false;
      }
    }
    return true;
  }

  bool checkPlacement(const Block& block) {
    const auto place = [&](const Node& node, size_t position) {
      return require(std::exchange(positions_[node.id], position) == kUnplaced,
                     "it is listed twice") &&
             require(node.block == &block, "it names another block as its own") &&
             require(node.replacement == nullptr, "it has been replaced, but not removed") &&
             require((node.op == Op::Phi) == (position == kPhiPosition),
                     "it is in the wrong list of its block") &&
             require(node.least <= node.greatest, "its range is empty");
    };
    size_t position = kPhiPosition;
    return forEachNode(block.phis, [&](const Node& phi) { return place(phi, kPhiPosition); }) &&
           forEachNode(block.nodes, [&](const Node& node) { return place(node, ++position); });
  }

  bool checkUses(const Block& block) {
    const bool mayGainChecks = block.loopCheckpoint != nullptr && stage_ <= Stage::Optimizing;
    return (!mayGainChecks ||
            checkFrameState(*block.loopCheckpoint, {block.predecessors[0], kEndPosition})) &&
           forEachNode(block.phis, [&](const Node& phi) { return checkPhi(phi); }) &&
           forEachNode(block.nodes, [&](const Node& node) { return checkNode(node); });
  }

  bool checkInput(Node* input, Use use) {
    if (!require(input != nullptr, "an input is null") ||
        !require(stage_ != Stage::Swept || input->replacement == nullptr,
                 "an input has been replaced") ||
        !require(resolved(input)->rep == input->rep,
                 "an input was replaced by one of another representation")) {
      return false;
    }
    const Node& value = *resolved(input);
    return value.isConstant() ||
           (require(positions_[value.id] != kUnplaced, "an input is in no block") &&
            require(dominates(value, use), "an input does not dominate its use"));
  }

  bool dominates(const Node& value, Use use) const {
    if (value.block == use.block) {
      return positions_[value.id] < use.position;
    }
    return value.block == graph_.entry() || flow_->dominates(value.block, use.block);
  }

  bool checkInputs(const Node& node, Use use) {
    return std::ranges::all_of(node.inputs, [&](Node* input) { return checkInput(input, use); });
  }

  bool checkPhi(const Node& phi) {
    const std::vector<Block*>& predecessors = phi.block->predecessors;
    if (!require(phi.inputs.size() == predecessors.size(),
                 "it does not have one input for each predecessor")) {
      return false;
    }
    const bool boxesLater = stage_ == Stage::Built && phi.rep == Rep::Tagged;
    for (size_t i = 0; i < predecessors.size(); i++) {
      Node* input = phi.inputs[i];
      if (!checkInput(input, {predecessors[i], kEndPosition}) ||
          !require(boxesLater ? holdsScriptValue(input->rep) : input->rep == phi.rep,
                   "it merges different representations")) {
        return false;
      }
    }
    return true;
  }

  bool checkNode(const Node& node) {
    const Use use = {node.block, positions_[node.id]};
    // Value numbering knows an access by the version of one region.
    const bool isAccess = node.op == Op::Load || node.op == Op::Store;
    return checkInputs(node, use) &&
           require(fitsSignature(node), "its operands or its result do not suit its operation") &&
           require(!isAccess || std::popcount(node.regions) <= 1, "it spans several regions") &&
           require(node.canExit() == needsCheckpoint(node.op),
                   "its checkpoint is missing or unwanted") &&
           (!node.canExit() || (checkFrameState(*node.checkpoint, use) && checkGuardIndex(node)));
  }

  // An exit is told only the guard's index, and finds the checkpoint by that.
  bool checkGuardIndex(const Node& check) {
    const auto index = static_cast<size_t>(check.guard);
    checkpointOfGuard_.resize(std::max(checkpointOfGuard_.size(), index + 1));
    const Node* earlier = std::exchange(checkpointOfGuard_[index], check.checkpoint);
    return require(earlier == nullptr || earlier == check.checkpoint,
                   "its guard is also that of another checkpoint");
  }

  bool checkFrameState(const Node& checkpoint, Use use) {
    // What is available at one check is so at all that it dominates, and most checks share.
    const Block*& verified = verifiedIn_[checkpoint.id];
    if (verified != nullptr && use.position != kEndPosition &&
        flow_->dominates(verified, use.block)) {
      return true;
    }
    verified = use.position != kEndPosition ? use.block : verified;
    return require(checkpoint.op == Op::Checkpoint, "its checkpoint is another kind of node") &&
           checkInputs(checkpoint, use) && checkSavedValues(checkpoint);
  }

  bool checkSavedValues(const Node& checkpoint) {
    const auto described = graph_.sunkBlocks.find(&checkpoint);
    std::span<const SunkBlock> sunk;
    if (described != graph_.sunkBlocks.end()) {
      sunk = described->second;
    }

    std::span<Node* const> rest = checkpoint.inputs;
    for (const SunkBlock& block : sunk) {
      for (const SunkBlock::Field& field : block.fields) {
        if (!require(!rest.empty(), "a sunk block's field has no value") ||
            !require(fitsField(*rest.front(), field, block), "a value does not fit a sunk field")) {
          return false;
        }
        rest = rest.subspan(1);
      }
    }
    const auto isRestorable = [](const Node* value) {
      return holdsScriptValue(value->rep) || value->rep == Rep::Sunk;
    };
    const auto isDangling = [&](const Node* value) {
      return value->rep == Rep::Sunk &&
             std::bit_cast<SunkAddress>(value->immediate).block >= sunk.size();
    };
    return require(std::ranges::all_of(rest, isRestorable),
                   "its checkpoint saves what is not a script's value") &&
           require(std::ranges::none_of(checkpoint.inputs, isDangling),
                   "its checkpoint refers to a sunk block that it lacks");
  }

  static bool fitsField(const Node& value, SunkBlock::Field field, const SunkBlock& block) {
    if (field.memory == Memory::Int32) {
      return value.rep == Rep::Int32 && field.offset + sizeof(int32_t) <= block.size;
    }
    // An exit boxes what is not boxed yet.
    return value.rep != Rep::None && field.offset + sizeof(uint64_t) <= block.size;
  }

  Graph& graph_;
  Stage stage_;
  std::optional<ControlFlow> flow_;
  std::vector<const Block*> reachable_;
  std::vector<bool> isReachable_;         // by block id
  std::vector<size_t> positions_;         // by node id
  std::vector<const Block*> verifiedIn_;  // by the id of a checkpoint
  std::vector<const Node*> checkpointOfGuard_;

  // What is being checked.
  const Block* block_ = nullptr;
  const Node* node_ = nullptr;
  std::optional<Violation> violation_;
};

}  // namespace

std::optional<Violation> findViolation(Graph& graph, Stage stage) {
  return GraphVerifier(graph, stage).run();
}

void verify(Graph& graph, Stage stage, std::string_view pass) {
  const std::optional<Violation> violation = findViolation(graph, stage);
  if (!violation) {
    return;
  }
  std::string text = "the JIT's graph is broken after " + std::string(pass) + ", in block " +
                     std::to_string(violation->block->id);
  if (const Node* node = violation->node) {
    text += " at node " + std::to_string(node->id) + " (Op " +
            std::to_string(static_cast<int>(node->op)) + ")";
  }
  failAssertion((text + ": " + std::string(violation->rule)).c_str());
}

}  // namespace jse::jit
