// Constant folding, algebraic simplification and range analysis, done as each node is emitted. An
// Int32 carries an interval, which removes overflow checks and decides comparisons.

#include "jit/ir/emitter.h"

#include <algorithm>
#include <cmath>
#include <optional>

#include "support/assert.h"
#include "support/number_text.h"

namespace jse::jit {
namespace {

struct Range {
  bool fitsInt32() const { return least >= INT32_MIN && greatest <= INT32_MAX; }

  int64_t least;
  int64_t greatest;
};

constexpr Range kAnyInt32 = {INT32_MIN, INT32_MAX};

// Of the exact result, before any wrapping.
Range rangeOfArithmetic(Op op, const Node& a, const Node& b) {
  const Range x = {a.least, a.greatest};
  const Range y = {b.least, b.greatest};
  if (op == Op::Add || op == Op::AddChecked) {
    return {x.least + y.least, x.greatest + y.greatest};
  }
  if (op == Op::Subtract || op == Op::SubtractChecked) {
    return {x.least - y.greatest, x.greatest - y.least};
  }
  const auto [least, greatest] = std::minmax(
      {x.least * y.least, x.least * y.greatest, x.greatest * y.least, x.greatest * y.greatest});
  return {least, greatest};
}

Range rangeOfBitwise(Op op, const Node& a, const Node& b) {
  if (op == Op::And) {
    const int32_t most =
        std::min(a.least >= 0 ? a.greatest : INT32_MAX, b.least >= 0 ? b.greatest : INT32_MAX);
    return a.least >= 0 || b.least >= 0 ? Range{0, most} : kAnyInt32;
  }
  if (op == Op::Or || op == Op::Xor) {
    const uint64_t bound =
        std::bit_ceil(uint64_t{1} + static_cast<uint32_t>(a.greatest | b.greatest));
    return a.least >= 0 && b.least >= 0 ? Range{0, static_cast<int64_t>(bound - 1)} : kAnyInt32;
  }
  if (!b.isConstant()) {
    return op != Op::ShiftLeft && a.least >= 0 ? Range{0, a.greatest} : kAnyInt32;
  }
  const int count = b.int32() & 31;
  if (op == Op::ShiftLeft) {
    return {int64_t{a.least} << count, int64_t{a.greatest} << count};
  }
  if (op == Op::ShiftRight || a.least >= 0) {
    return {a.least >> count, a.greatest >> count};
  }
  return {0, UINT32_MAX >> count};
}

Range rangeOf(const Node& node) {
  switch (node.op) {
    case Op::Add:
    case Op::Subtract:
    case Op::Multiply:
      return rangeOfArithmetic(node.op, *node.inputs[0], *node.inputs[1]);
    case Op::AddChecked:
    case Op::SubtractChecked:
    case Op::MultiplyChecked: {
      const Range exact = rangeOfArithmetic(node.op, *node.inputs[0], *node.inputs[1]);
      return {std::clamp<int64_t>(exact.least, INT32_MIN, INT32_MAX),
              std::clamp<int64_t>(exact.greatest, INT32_MIN, INT32_MAX)};
    }
    case Op::And:
    case Op::Or:
    case Op::Xor:
    case Op::ShiftLeft:
    case Op::ShiftRight:
    case Op::ShiftRightUnsigned:
      return rangeOfBitwise(node.op, *node.inputs[0], *node.inputs[1]);
    case Op::RemainderChecked:
      return {0, std::max(node.inputs[1]->greatest, 1) - 1};
    default:
      return {node.least, node.greatest};
  }
}

double doubleOf(const Node& constant) {
  JSE_ASSERT(constant.isConstant() && constant.rep == Rep::Double);
  return std::bit_cast<double>(constant.immediate);
}

// Whether a double is a sum of so few 32-bit integers that nothing was rounded.
bool isExactSum(const Node& node, int depth = 0) {
  constexpr int kDeepest = 8;
  if (node.op == Op::Add || node.op == Op::Subtract) {
    return depth < kDeepest && isExactSum(*node.inputs[0], depth + 1) &&
           isExactSum(*node.inputs[1], depth + 1);
  }
  if (node.isConstant()) {
    const double number = doubleOf(node);
    return std::fabs(number) <= UINT32_MAX && number == std::trunc(number);
  }
  return node.op == Op::Int32ToDouble || node.op == Op::Uint32ToDouble;
}

// Each function gives what replaces the node, or null to keep it. A check that cannot fail is
// replaced by anything.
class Simplifier {
 public:
  Simplifier(Emitter& emitter, Node& node)
      : emitter_(emitter),
        node_(node),
        a_(node.inputs.empty() ? nullptr : node.inputs[0]),
        b_(node.inputs.size() < 2 ? nullptr : node.inputs[1]) {}

  Node* run() {
    switch (node_.op) {
      case Op::Compare:
        return comparison();
      case Op::HasType:
        return typeTest();
      case Op::Select:
        node_.types = b_->types | node_.inputs[2]->types;
        return a_->isConstant() ? node_.inputs[a_->immediate != 0 ? 1 : 2] : nullptr;
      case Op::Box:
        return boxing();
      case Op::Guard:
        return a_->isConstant() && a_->immediate != 0 ? a_ : nullptr;
      case Op::Refine:
        return b_->isConstant() && b_->immediate != 0 ? a_ : nullptr;
      case Op::AddChecked:
      case Op::SubtractChecked:
      case Op::MultiplyChecked:
        return checkedArithmetic();
      case Op::UnboxInt32:
      case Op::UnboxNumber:
      case Op::TruncateNumber:
        return unboxing();
      case Op::Int32ToDouble:
        return a_->isConstant() ? emitter_.float64(a_->int32()) : nullptr;
      case Op::Uint32ToDouble:
        return a_->least >= 0 ? emitter_.emit(Op::Int32ToDouble, Rep::Double, {a_}) : nullptr;
      case Op::DoubleToInt32:
        return exactConversion();
      case Op::Truncate:
        return truncation();
      default:
        return node_.op >= Op::Add && node_.op <= Op::ShiftRightUnsigned ? integerOperation()
                                                                         : nullptr;
    }
  }

 private:
  // Turns the node into another check of the same guard.
  Node* become(Op op, Node* input) {
    node_.op = op;
    node_.inputs = {input};
    return Simplifier(emitter_, node_).run();
  }

  Node* integerOperation() {
    if (node_.rep == Rep::Double || !b_->isConstant()) {
      return nullptr;
    }
    if (node_.rep == Rep::Bool && node_.op != Op::Xor) {
      return (b_->immediate != 0) == (node_.op == Op::And) ? a_ : b_;
    }
    if (b_->immediate == 0 && node_.op != Op::Multiply && node_.op != Op::And) {
      return a_;
    }
    if (!a_->isConstant() || (node_.rep != Rep::Int32 && node_.rep != Rep::Bool)) {
      return nullptr;
    }
    return emitter_.graph().constant(node_.rep, static_cast<int32_t>(foldInt32()));
  }

  uint32_t foldInt32() const {
    const auto x = static_cast<uint32_t>(a_->immediate);
    const auto y = static_cast<uint32_t>(b_->immediate);
    switch (node_.op) {
      case Op::Add:
        return x + y;
      case Op::Subtract:
        return x - y;
      case Op::Multiply:
        return x * y;
      case Op::And:
        return x & y;
      case Op::Or:
        return x | y;
      case Op::Xor:
        return x ^ y;
      case Op::ShiftLeft:
        return x << (y & 31);
      case Op::ShiftRight:
        return a_->int32() >> (y & 31);
      default:
        return x >> (y & 31);
    }
  }

  Node* checkedArithmetic() {
    if (!rangeOfArithmetic(node_.op, *a_, *b_).fitsInt32()) {
      return nullptr;
    }
    if (node_.op != Op::MultiplyChecked) {
      return emitter_.binary(node_.op == Op::AddChecked ? Op::Add : Op::Subtract, a_, b_);
    }
    return mayMultiplyToMinusZero(*a_, *b_) ? nullptr : emitter_.binary(Op::Multiply, a_, b_);
  }

  Node* comparison() {
    const auto condition = static_cast<Condition>(node_.immediate);
    if (a_->rep == Rep::Double) {
      return nullptr;
    }
    if (condition == Condition::Equal || condition == Condition::NotEqual) {
      const Node* x = unrefined(a_);
      const Node* y = unrefined(b_);
      if (x == y || (x->isConstant() && y->isConstant())) {
        const bool isSame = x == y || x->immediate == y->immediate;
        return emitter_.boolean(isSame == (condition == Condition::Equal));
      }
      return nullptr;
    }
    const bool isUnsigned = condition == Condition::Below || condition == Condition::BelowOrEqual;
    if (a_->rep != Rep::Int32 || (isUnsigned && (a_->least < 0 || b_->least < 0))) {
      return nullptr;
    }
    const int64_t slack = condition == Condition::Less || condition == Condition::Below ? 0 : 1;
    if (a_->greatest < b_->least + slack) {
      return emitter_.boolean(true);
    }
    return a_->least >= b_->greatest + slack ? emitter_.boolean(false) : nullptr;
  }

  Node* typeTest() {
    const auto wanted = static_cast<Types>(node_.immediate);
    if (isWithin(a_->types, wanted) || (a_->types & wanted) == 0) {
      return emitter_.boolean((a_->types & wanted) != 0);
    }
    return nullptr;
  }

  // It does not undo an UnboxInt32, whose input may yet turn out to be a whole double.
  Node* boxing() {
    if (a_->rep == Rep::Tagged) {
      return a_;
    }
    if (const std::optional<double> number = constantNumber(*a_)) {
      return emitter_.tagged(Value::number(*number));
    }
    if (a_->op == Op::Int32ToDouble) {
      return emitter_.box(a_->inputs[0]);
    }
    node_.types = a_->types;
    return a_->isConstant() ? emitter_.tagged(Value::boolean(a_->immediate != 0)) : nullptr;
  }

  Node* unboxing() {
    Node* input = unrefined(a_);
    input = input->op == Op::Box ? input->inputs[0] : input;
    if (const std::optional<double> number = constantNumber(*input)) {
      input = emitter_.float64(*number);
    }
    if (input->rep == Rep::Int32) {
      const bool wantsDouble = node_.op == Op::UnboxNumber;
      return wantsDouble ? emitter_.emit(Op::Int32ToDouble, Rep::Double, {input}) : input;
    }
    if (input->rep == Rep::Double) {
      if (node_.op == Op::UnboxInt32) {
        return become(Op::DoubleToInt32, input);
      }
      return node_.op == Op::UnboxNumber ? input : emitter_.emit(Op::Truncate, Rep::Int32, {input});
    }
    node_.inputs[0] = emitter_.box(unrefined(a_));
    return nullptr;
  }

  Node* exactConversion() {
    if (a_->isConstant() && Value::number(doubleOf(*a_)).isInt32()) {
      return emitter_.int32(static_cast<int32_t>(doubleOf(*a_)));
    }
    return a_->op == Op::Int32ToDouble ? a_->inputs[0] : nullptr;
  }

  Node* truncation() {
    if (a_->isConstant()) {
      return emitter_.int32(wrapToInt32(doubleOf(*a_)));
    }
    if (a_->op == Op::Int32ToDouble || a_->op == Op::Uint32ToDouble) {
      return a_->inputs[0];
    }
    if (!isExactSum(*a_)) {
      return nullptr;
    }
    Node* left = emitter_.emit(Op::Truncate, Rep::Int32, {a_->inputs[0]});
    return emitter_.binary(a_->op, left, emitter_.emit(Op::Truncate, Rep::Int32, {a_->inputs[1]}));
  }

  Emitter& emitter_;
  Node& node_;
  Node* a_;
  Node* b_;
};

}  // namespace

std::optional<double> constantNumber(const Node& node) {
  if (!node.isConstant() || !isWithin(node.types, kNumberTypes)) {
    return std::nullopt;
  }
  if (node.rep == Rep::Tagged) {
    return Value::fromBits(node.immediate).asNumber();
  }
  return node.rep == Rep::Int32 ? node.int32() : doubleOf(node);
}

Node* Emitter::emit(Node* node) {
  if (Node* simpler = Simplifier(*this, *node).run()) {
    return simpler;
  }
  if (node->rep == Rep::Int32) {
    const Range range = rangeOf(*node);
    node->least = range.fitsInt32() ? static_cast<int32_t>(range.least) : INT32_MIN;
    node->greatest = range.fitsInt32() ? static_cast<int32_t>(range.greatest) : INT32_MAX;
  }
  return place(node);
}

}  // namespace jse::jit
