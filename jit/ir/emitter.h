#pragma once

#include <bit>
#include <cstdint>
#include <initializer_list>
#include <optional>

#include "jit/ir/graph.h"

namespace jse::jit {

// The number that a constant of any representation stands for.
std::optional<double> constantNumber(const Node& node);

// Appends nodes to a block, simplifying each by what is known of its inputs.
class Emitter {
 public:
  explicit Emitter(Graph& graph) : graph_(graph) {}
  virtual ~Emitter() = default;

  Graph& graph() const { return graph_; }

  // These give the node that stands for the result, which may be an older one.
  Node* emit(Node node) { return emit(graph_.add(std::move(node))); }
  Node* emit(Node* node);
  Node* emit(Op op, Rep rep, std::initializer_list<Node*> inputs, int64_t immediate = 0) {
    return emit({.op = op, .rep = rep, .immediate = immediate, .inputs = inputs});
  }

  Node* int32(int32_t value) const { return graph_.constant(Rep::Int32, value); }
  Node* word(uint64_t bits) const { return graph_.constant(Rep::Word, static_cast<int64_t>(bits)); }
  Node* boolean(bool value) const { return graph_.constant(Rep::Bool, value ? 1 : 0); }
  Node* float64(double value) const {
    return graph_.constant(Rep::Double, std::bit_cast<int64_t>(value));
  }
  Node* tagged(Value value) const {
    return graph_.constant(Rep::Tagged, static_cast<int64_t>(value.bits()));
  }

  // Of two inputs of the result's own representation.
  Node* binary(Op op, Node* left, Node* right) { return emit(op, left->rep, {left, right}); }
  Node* compare(Condition condition, Node* left, Node* right) {
    return emit(Op::Compare, Rep::Bool, {left, right}, static_cast<int64_t>(condition));
  }
  Node* equal(Node* left, Node* right) { return compare(Condition::Equal, left, right); }
  Node* negated(Node* condition) { return binary(Op::Xor, condition, boolean(true)); }
  Node* select(Node* condition, Node* ifTrue, Node* ifFalse) {
    return emit(Op::Select, ifTrue->rep, {condition, ifTrue, ifFalse});
  }
  Node* hasType(Node* value, Types types) { return emit(Op::HasType, Rep::Bool, {value}, types); }
  Node* box(Node* value) { return emit(Op::Box, Rep::Tagged, {value}); }

 protected:
  // Puts a node that cannot be simplified in the current block.
  virtual Node* place(Node* node) = 0;

 private:
  Graph& graph_;
};

}  // namespace jse::jit
