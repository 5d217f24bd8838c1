// Redundant phi elimination and representation selection. The builder makes a Tagged phi for every
// register that a loop writes. Those that merge one value go. The types of the rest are inferred
// optimistically, to a fixed point, and one that is always an int32, a number or a boolean is
// unboxed, so that a loop's variables stay in machine registers.

#include <algorithm>
#include <vector>

#include "jit/ir/emitter.h"
#include "jit/passes/passes.h"
#include "support/assert.h"

namespace jse::jit {
namespace {

// Adds nodes just before a block's terminator.
class Appender final : public Emitter {
 public:
  Appender(Graph& graph, Block& block) : Emitter(graph), block_(block) {}

 private:
  Node* place(Node* node) override {
    node->block = &block_;
    block_.nodes.insert(block_.nodes.end() - 1, node);
    return node;
  }

  Block& block_;
};

Node* onlyInput(Node* phi) {
  Node* only = nullptr;
  for (Node* input : phi->inputs) {
    input = resolved(input);
    if (input != phi && only != nullptr && input != only) {
      return nullptr;
    }
    only = input != phi ? input : only;
  }
  return only;
}

// A value with no box around it.
Node* bare(Node* node) {
  node = resolved(node);
  return node->op == Op::Box ? resolved(node->inputs[0]) : node;
}

Rep repForTypes(Types types) {
  if (types == kInt32Type) {
    return Rep::Int32;
  }
  if (isWithin(types, kNumberTypes)) {
    return Rep::Double;
  }
  return types == kBooleanType ? Rep::Bool : Rep::Tagged;
}

class PhiChooser {
 public:
  explicit PhiChooser(Graph& graph) : graph_(graph) {}

  void run() {
    removeRedundant();
    findNumericUses();
    for (const Block* block : graph_.order) {
      std::ranges::copy_if(block->phis, std::back_inserter(open_),
                           [](const Node* phi) { return phi->rep == Rep::Tagged; });
    }
    inferTypes();
    for (Node*& phi : open_) {
      phi = withBestRep(phi);
    }
    for (Node* phi : open_) {
      convertInputs(*phi);
    }
  }

 private:
  // The phi's users expect it to be Tagged, so it turns into a Box of `value`.
  static void turnIntoBox(Node* phi, Node* value) {
    phi->op = Op::Box;
    phi->inputs = {value};
    phi->types = value->types;
    phi->block->nodes.insert(phi->block->nodes.begin(), phi);
  }

  void removeRedundant() {
    for (bool changed = true; changed;) {
      changed = false;
      for (Block* block : graph_.order) {
        changed |= 0 != std::erase_if(block->phis, [](Node* phi) {
                     Node* only = onlyInput(phi);
                     if (only != nullptr && only->rep != phi->rep) {
                       turnIntoBox(phi, only);
                     } else {
                       phi->replacement = only;
                     }
                     return only != nullptr;
                   });
      }
    }
  }

  void findNumericUses() {
    isUsedAsNumber_.resize(graph_.nodeCount());
    for (const Block* block : graph_.order) {
      for (const Node* node : block->nodes) {
        if (node->op >= Op::UnboxInt32 && node->op <= Op::TruncateNumber) {
          isUsedAsNumber_[unrefined(node->inputs[0])->id] = true;
        }
      }
    }
  }

  // A loop variable that is a number in every later iteration is expected to start as one.
  bool mayUnboxFirstInput(const Node& phi) const {
    const Node* first = bare(phi.inputs[0]);
    return phi.block->mayUnboxOnEntry && isUsedAsNumber_[phi.id] && first->rep == Rep::Tagged &&
           (first->types & kNumberTypes) != 0 && first->types != kDoubleType;
  }

  // A Tagged input that is not constant stays boxed, and so makes the phi Tagged.
  Types typesFrom(const Node& phi, bool& isBoxed) const {
    Types types = 0;
    for (size_t i = phi.inputs.size(); i-- > 0;) {
      const Node* input = bare(phi.inputs[i]);
      const bool isOpenPhi = input->op == Op::Phi && input->rep == Rep::Tagged;
      const bool inputIsBoxed =
          isOpenPhi ? isBoxed_[input->id] : input->rep == Rep::Tagged && !input->isConstant();
      if (i == 0 && inputIsBoxed && !isBoxed && isWithin(types, kNumberTypes) &&
          mayUnboxFirstInput(phi)) {
        return types | kInt32Type;
      }
      types |= input->types;
      isBoxed = isBoxed || inputIsBoxed;
    }
    return types;
  }

  void inferTypes() {
    isBoxed_.resize(graph_.nodeCount());
    for (Node* phi : open_) {
      phi->types = 0;
    }
    for (bool changed = true; changed;) {
      changed = false;
      for (Node* phi : open_) {
        bool isBoxed = isBoxed_[phi->id];
        const Types types = phi->types | typesFrom(*phi, isBoxed);
        isBoxed = isBoxed || repForTypes(types) == Rep::Tagged;
        changed = changed || types != phi->types || isBoxed != isBoxed_[phi->id];
        phi->types = types;
        isBoxed_[phi->id] = isBoxed;
      }
    }
  }

  Node* withBestRep(Node* phi) {
    if (isBoxed_[phi->id]) {
      // Boxing may turn a whole double into an int32, and a Double phi an int32 into a double.
      phi->types |= (phi->types & kNumberTypes) != 0 ? kNumberTypes : 0;
      return phi;
    }
    Node* unboxed = graph_.add({.op = Op::Phi,
                                .rep = repForTypes(phi->types),
                                .inputs = phi->inputs,
                                .block = phi->block});
    std::ranges::replace(phi->block->phis, phi, unboxed);
    turnIntoBox(phi, unboxed);
    return unboxed;
  }

  void convertInputs(Node& phi) {
    for (size_t i = 0; i < phi.inputs.size(); i++) {
      Appender appender(graph_, *phi.block->predecessors[i]);
      Node* input = bare(phi.inputs[i]);
      if (input->rep == phi.rep) {
        phi.inputs[i] = input;
      } else if (phi.rep == Rep::Tagged) {
        phi.inputs[i] = appender.box(input);
      } else if (phi.rep == Rep::Bool) {
        JSE_ASSERT(input->isConstant() && input->types == kBooleanType);
        phi.inputs[i] = appender.boolean(Value::fromBits(input->immediate).asBoolean());
      } else {
        // Only the first input of a loop can need the check; the others simplify. A loop's checks
        // share one guard, and so must all keep one checkpoint.
        phi.inputs[i] =
            appender.emit({.op = phi.rep == Rep::Int32 ? Op::UnboxInt32 : Op::UnboxNumber,
                           .rep = phi.rep,
                           .isFixed = true,
                           .guard = phi.block->loopGuard,
                           .inputs = {input},
                           .checkpoint = phi.block->loopCheckpoint});
      }
    }
  }

  Graph& graph_;
  std::vector<Node*> open_;  // the phis that start as Tagged
  // By node id.
  std::vector<bool> isUsedAsNumber_;
  std::vector<bool> isBoxed_;
};

}  // namespace

void choosePhis(Graph& graph) {
  PhiChooser(graph).run();
}

}  // namespace jse::jit
