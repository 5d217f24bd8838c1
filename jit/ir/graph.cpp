#include "jit/ir/graph.h"

namespace jse::jit {

Node* Graph::add(Node node) {
  node.id = static_cast<uint32_t>(nodes_.size());
  if (node.rep == Rep::Int32) {
    node.types = kInt32Type;
  } else if (node.rep == Rep::Double) {
    node.types = kDoubleType;
  } else if (node.rep == Rep::Bool) {
    node.types = kBooleanType;
  }
  return &nodes_.emplace_back(std::move(node));
}

Block* Graph::addBlock() {
  Block& block = blocks_.emplace_back();
  block.id = static_cast<uint32_t>(blocks_.size() - 1);
  return &block;
}

Node* Graph::constant(Rep rep, int64_t bits) {
  Node*& node = constants_[{rep, bits}];
  if (node == nullptr) {
    node = add({.op = Op::Constant, .rep = rep, .immediate = bits});
    if (rep == Rep::Tagged) {
      node->types = typesOf(Value::fromBits(bits));
    } else if (rep == Rep::Int32) {
      node->least = node->greatest = node->int32();
    }
  }
  return node;
}

void resolveInputs(Node& node) {
  for (Node*& input : node.inputs) {
    input = resolved(input);
  }
}

}  // namespace jse::jit
