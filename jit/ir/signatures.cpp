#include "jit/ir/signatures.h"

#include <algorithm>
#include <initializer_list>
#include <span>

namespace jse::jit {
namespace {

class RepSet {
 public:
  constexpr RepSet(Rep rep) : bits_(bitFor(rep)) {}
  constexpr RepSet(std::initializer_list<Rep> reps) {
    for (const Rep rep : reps) {
      bits_ |= bitFor(rep);
    }
  }

  constexpr bool has(Rep rep) const { return (bits_ & bitFor(rep)) != 0; }

 private:
  static constexpr uint32_t bitFor(Rep rep) { return uint32_t{1} << static_cast<uint32_t>(rep); }

  uint32_t bits_ = 0;
};

// A boxed object is its own address, so arithmetic and memory take either.
constexpr RepSet kWordReps = {Rep::Tagged, Rep::Word};
constexpr RepSet kUnboxedReps = {Rep::Int32, Rep::Double, Rep::Bool};
constexpr RepSet kScriptReps = {Rep::Tagged, Rep::Int32, Rep::Double, Rep::Bool};
constexpr RepSet kMachineReps = {Rep::Tagged, Rep::Word, Rep::Int32, Rep::Double, Rep::Bool};

bool haveReps(std::span<Node* const> inputs, std::initializer_list<RepSet> reps) {
  return std::ranges::equal(inputs, reps,
                            [](const Node* input, RepSet set) { return set.has(input->rep); });
}

bool hasSignature(const Node& node, RepSet result, std::initializer_list<RepSet> inputs) {
  return result.has(node.rep) && haveReps(node.inputs, inputs);
}

bool isBinaryOn(const Node& node, RepSet reps) {
  return hasSignature(node, reps, {node.rep, node.rep});
}

RepSet repsIn(Memory memory) {
  if (memory == Memory::Word) {
    return kWordReps;
  }
  return memory == Memory::Float32 || memory == Memory::Float64 ? Rep::Double : Rep::Int32;
}

bool isAddress(std::span<Node* const> inputs) {
  return haveReps(inputs, {kWordReps}) || haveReps(inputs, {kWordReps, Rep::Int32});
}

bool isComparison(const Node& node) {
  if (hasSignature(node, Rep::Bool, {Rep::Double, Rep::Double})) {
    return static_cast<Condition>(node.immediate) < Condition::Below;
  }
  return hasSignature(node, Rep::Bool, {kWordReps, kWordReps}) ||
         hasSignature(node, Rep::Bool, {Rep::Int32, Rep::Int32});
}

bool isCall(const Node& node) {
  const auto isPassable = [](const Node* input) { return kMachineReps.has(input->rep); };
  return !node.inputs.empty() && node.inputs[0]->rep == Rep::Word &&
         std::ranges::all_of(node.inputs, isPassable);
}

}  // namespace

bool fitsSignature(const Node& node) {
  switch (node.op) {
    case Op::Constant:
    case Op::Checkpoint:
    case Op::Phi:
      return false;
    case Op::Parameter:
    case Op::StackAddress:
      return hasSignature(node, Rep::Word, {});
    case Op::Pin:
      return hasSignature(node, kMachineReps, {node.rep});

    case Op::Add:
    case Op::Subtract:
    case Op::Multiply:
      return isBinaryOn(node, {Rep::Int32, Rep::Double}) ||
             hasSignature(node, kWordReps, {kWordReps, Rep::Word});
    case Op::And:
    case Op::Or:
    case Op::Xor:
      return isBinaryOn(node, {Rep::Int32, Rep::Bool});
    case Op::ShiftLeft:
    case Op::ShiftRight:
    case Op::ShiftRightUnsigned:
    case Op::AddChecked:
    case Op::SubtractChecked:
    case Op::MultiplyChecked:
    case Op::RemainderChecked:
      return isBinaryOn(node, Rep::Int32);
    case Op::Divide:
      return isBinaryOn(node, Rep::Double);
    case Op::Negate:
    case Op::Abs:
    case Op::Sqrt:
    case Op::Floor:
    case Op::Ceil:
      return hasSignature(node, Rep::Double, {Rep::Double});
    case Op::Compare:
      return isComparison(node);
    case Op::HasType:
      return hasSignature(node, Rep::Bool, {kScriptReps});
    case Op::Select:
      return hasSignature(node, kMachineReps, {Rep::Bool, node.rep, node.rep});

    case Op::Box:
      return hasSignature(node, Rep::Tagged, {kUnboxedReps});
    case Op::Int32ToDouble:
    case Op::Uint32ToDouble:
      return hasSignature(node, Rep::Double, {Rep::Int32});
    case Op::Truncate:
    case Op::DoubleToInt32:
      return hasSignature(node, Rep::Int32, {Rep::Double});
    case Op::ToWord:
      return hasSignature(node, Rep::Word, {Rep::Int32});
    case Op::UnboxInt32:
    case Op::TruncateNumber:
      return hasSignature(node, Rep::Int32, {Rep::Tagged});
    case Op::UnboxNumber:
      return hasSignature(node, Rep::Double, {Rep::Tagged});
    case Op::Refine:
      return hasSignature(node, kMachineReps, {node.rep, Rep::Bool});

    case Op::Load:
      return repsIn(node.memory).has(node.rep) && isAddress(node.inputs);
    case Op::Store:
      return node.rep == Rep::None && !node.inputs.empty() &&
             repsIn(node.memory).has(node.inputs[0]->rep) &&
             isAddress(std::span(node.inputs).subspan(1));
    case Op::Allocate:
      return hasSignature(node, kWordReps,
                          {Rep::Word, Rep::Word, Rep::Word, Rep::Word, Rep::Word}) &&
             node.inputs[2]->isConstant();
    case Op::Call:
      return isCall(node);

    case Op::Guard:
    case Op::Branch:
      return hasSignature(node, Rep::None, {Rep::Bool});
    case Op::Switch:
      return hasSignature(node, Rep::None, {Rep::Int32});
    case Op::Return:
      return hasSignature(node, Rep::None, {Rep::Tagged});
    case Op::Goto:
    case Op::Exit:
    case Op::Unreachable:
      return hasSignature(node, Rep::None, {});
  }
  return false;
}

}  // namespace jse::jit
