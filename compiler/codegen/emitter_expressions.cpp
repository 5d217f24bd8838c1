// The emitter's operators, and the choice of registers for their values.

#include <limits>

#include "compiler/codegen/emitter.h"
#include "support/number_text.h"

namespace jse::compiler {
namespace {

struct BinaryOpcodes {
  Opcode onRegisters;
  std::optional<Opcode> onInteger;
};

constexpr BinaryOpcodes opcodesOf(BinaryOperator op) {
  switch (op) {
    case BinaryOperator::Add:
      return {Opcode::Add, Opcode::AddImm};
    case BinaryOperator::Subtract:
      return {Opcode::Sub, Opcode::SubImm};
    case BinaryOperator::Multiply:
      return {Opcode::Mul, Opcode::MulImm};
    case BinaryOperator::Divide:
      return {Opcode::Div, Opcode::DivImm};
    case BinaryOperator::Remainder:
      return {Opcode::Mod, Opcode::ModImm};
    case BinaryOperator::BitAnd:
      return {Opcode::BitAnd, Opcode::BitAndImm};
    case BinaryOperator::BitOr:
      return {Opcode::BitOr, Opcode::BitOrImm};
    case BinaryOperator::BitXor:
      return {Opcode::BitXor, Opcode::BitXorImm};
    case BinaryOperator::ShiftLeft:
      return {Opcode::Shl, Opcode::ShlImm};
    case BinaryOperator::ShiftRight:
      return {Opcode::Shr, Opcode::ShrImm};
    case BinaryOperator::ShiftRightUnsigned:
      return {Opcode::UShr, Opcode::UShrImm};
    case BinaryOperator::Equal:
      return {Opcode::Eq, {}};
    case BinaryOperator::NotEqual:
      return {Opcode::Ne, {}};
    case BinaryOperator::StrictEqual:
      return {Opcode::StrictEq, {}};
    case BinaryOperator::StrictNotEqual:
      return {Opcode::StrictNe, {}};
    case BinaryOperator::Less:
      return {Opcode::Lt, {}};
    case BinaryOperator::LessEqual:
      return {Opcode::Le, {}};
    case BinaryOperator::Greater:
      return {Opcode::Gt, {}};
    case BinaryOperator::GreaterEqual:
      return {Opcode::Ge, {}};
    case BinaryOperator::InstanceOf:
      return {Opcode::InstanceOf, {}};
    case BinaryOperator::In:
      break;
  }
  return {Opcode::In, {}};
}

// The constant that an instruction can hold in place of a right operand.
std::optional<int32_t> immediateFor(BinaryOperator op, const std::optional<Constant>& right) {
  if (!right || right->kind != Constant::Kind::Number) {
    return std::nullopt;
  }
  switch (op) {
    case BinaryOperator::BitAnd:
    case BinaryOperator::BitOr:
    case BinaryOperator::BitXor:
      return wrapToInt32(right->number);
    case BinaryOperator::ShiftLeft:
    case BinaryOperator::ShiftRight:
    case BinaryOperator::ShiftRightUnsigned:
      return wrapToInt32(right->number) & 31;
    default:
      return right->asInt32();
  }
}

}  // namespace

Reg Emitter::evaluate(const Expression& expression, Destination to) {
  const size_t outerLinks = pendingLinks_.size();
  const auto destinationOfStep = [&] {
    return pendingLinks_.size() == outerLinks ? to : std::nullopt;
  };

  const Expression* start = &expression;
  while (const Expression* first = firstOperandOf(*start)) {
    pendingLinks_.push_back(start);
    start = first;
  }
  Reg value = evaluateChainStart(*start, destinationOfStep());
  while (pendingLinks_.size() > outerLinks) {
    const Expression& link = *pendingLinks_.back();
    pendingLinks_.pop_back();
    value = evaluateLink(link, value, destinationOfStep());
  }
  return value;
}

// Null unless the expression is a link of a left-deep chain.
const Expression* Emitter::firstOperandOf(const Expression& expression) const {
  if (const auto* binary = expression.tryAs<BinaryExpression>()) {
    return binary->left;
  }
  if (const auto* call = expression.tryAs<CallExpression>()) {
    const auto* name = call->callee->tryAs<Identifier>();
    if (name != nullptr && needsCallName(*call, *name)) {
      return nullptr;
    }
    const Expression* object = objectOf(*call->callee);
    return object != nullptr ? object : call->callee;
  }
  const Expression* object = objectOf(expression);
  return object != nullptr && !isLazyArguments(*object) ? object : nullptr;
}

Reg Emitter::evaluateLink(const Expression& link, Reg first, Destination to) {
  if (const auto* binary = link.tryAs<BinaryExpression>()) {
    return applyBinary(binary->op, binary->offset, first, *binary->right, to);
  }
  if (const auto* call = link.tryAs<CallExpression>()) {
    return objectOf(*call->callee) != nullptr ? callProperty(*call, first, to)
                                              : callValue(*call, first, to);
  }
  return load(propertyReference(link, first, {}), to);
}

Reg Emitter::evaluateChainStart(const Expression& expression, Destination to) {
  switch (expression.kind) {
    case ExpressionKind::Literal:
      return evaluateConstant(expression.as<Literal>().value, to);
    case ExpressionKind::RegExp:
      return evaluateRegExp(expression.as<RegExpLiteral>(), to);
    case ExpressionKind::This:
      return deliver(Reg::This, to);
    case ExpressionKind::Identifier:
      return evaluateIdentifier(expression.as<Identifier>(), to);
    case ExpressionKind::Array:
      return evaluateArray(expression.as<ArrayLiteral>(), to);
    case ExpressionKind::Object:
      return evaluateObject(expression.as<ObjectLiteral>(), to);
    case ExpressionKind::Function:
      return createClosure(*expression.as<FunctionExpression>().function, to);
    case ExpressionKind::Member:
    case ExpressionKind::Index:
      return loadFromLazyArguments(expression, to);
    case ExpressionKind::Call:
      return callName(expression.as<CallExpression>(), to);
    case ExpressionKind::New:
      return evaluateNew(expression.as<NewExpression>(), to);
    case ExpressionKind::Unary:
      return evaluateUnary(expression.as<UnaryExpression>(), to);
    case ExpressionKind::Update: {
      const auto& update = expression.as<UpdateExpression>();
      return evaluateUpdate(update, /*yieldsOldValue=*/!update.isPrefix, to);
    }
    case ExpressionKind::Logical:
      return evaluateLogical(expression.as<LogicalExpression>(), to);
    case ExpressionKind::Conditional:
      return evaluateConditional(expression.as<ConditionalExpression>(), to);
    case ExpressionKind::Assignment:
      return evaluateAssignment(expression.as<Assignment>(), to);
    case ExpressionKind::Sequence:
      return evaluate(discardAllButLast(expression.as<SequenceExpression>()), to);
    case ExpressionKind::Binary:  // always a link
    case ExpressionKind::DialectLiteral:
      break;
  }
  return evaluate(expression, to);
}

void Emitter::discard(const Expression& expression) {
  switch (expression.kind) {
    case ExpressionKind::Literal:
      break;
    case ExpressionKind::Update:
      evaluateUpdate(expression.as<UpdateExpression>(), /*yieldsOldValue=*/false, {});
      break;
    case ExpressionKind::Logical:
      discardLogical(expression.as<LogicalExpression>());
      break;
    case ExpressionKind::Conditional:
      chooseArm(expression.as<ConditionalExpression>(), {});
      break;
    case ExpressionKind::Sequence:
      discard(discardAllButLast(expression.as<SequenceExpression>()));
      break;
    default:
      evaluate(expression);
      break;
  }
}

Reg Emitter::evaluateConstant(const Constant& value, Destination to) {
  const Reg result = registerFor(to);
  code_.loadConstant(result, value);
  return result;
}

Reg Emitter::evaluateUnary(const UnaryExpression& unary, Destination to) {
  const auto apply = [&](Opcode opcode, Reg operand) {
    const Reg result = registerFor(to);
    code_.at(unary.offset).emit(opcode, result, operand);
    return result;
  };
  switch (unary.op) {
    case UnaryOperator::Plus:
      return apply(Opcode::ToNumber, evaluate(*unary.operand));
    case UnaryOperator::Minus:
      return apply(Opcode::Negate, evaluate(*unary.operand));
    case UnaryOperator::BitNot:
      return apply(Opcode::BitNot, evaluate(*unary.operand));
    case UnaryOperator::Not:
      return apply(Opcode::Not, toCondition(evaluate(*unary.operand), unary.offset));
    case UnaryOperator::TypeOf:
      return apply(Opcode::TypeOf, evaluateForTypeOf(*unary.operand));
    case UnaryOperator::Void:
      discard(*unary.operand);
      return evaluateConstant(Constant::undefined(), to);
    case UnaryOperator::Delete:
      break;
  }
  return evaluateDelete(unary, to);
}

Reg Emitter::evaluateForTypeOf(const Expression& operand) {
  const auto* name = operand.tryAs<Identifier>();
  return name != nullptr ? evaluateName(*name, {}, Opcode::GetGlobalOrUndefined)
                         : evaluate(operand);
}

Reg Emitter::applyBinary(BinaryOperator op, Offset offset, Reg left, const Expression& right,
                         Destination to) {
  const BinaryOpcodes opcodes = opcodesOf(op);
  const Reg result = registerFor(to);
  const std::optional<int32_t> immediate = immediateFor(op, constantOf(right));
  if (opcodes.onInteger && immediate &&
      mayUseImmediate(op, offset, immediate == integerOf(right))) {
    code_.at(offset).emit(*opcodes.onInteger, result, left, *immediate);
  } else {
    const Reg leftValue = protect(left, right.assigned);
    applyToRegisters(op, offset, leftValue, evaluate(right), result);
  }
  return result;
}

void Emitter::applyToRegisters(BinaryOperator op, Offset offset, Reg left, Reg right, Reg result) {
  code_.at(offset).emit(opcodeOf(op), result, left, right);
}

Opcode Emitter::opcodeOf(BinaryOperator op) {
  return opcodesOf(op).onRegisters;
}

Reg Emitter::operate(tokfmt::Operation operation, std::initializer_list<Reg> operands,
                     Destination to) {
  const Reg result = registerFor(to);
  code_.emitWithList(Opcode::Operate, std::span(operands), result, operation);
  return result;
}

Reg Emitter::evaluateLogical(const LogicalExpression& logical, Destination to) {
  NameSet mentionedLater;
  for (const Expression* operand : logical.operands.subspan(1)) {
    mentionedLater |= operand->mentioned;
  }
  const Reg result = scratchFor(to, mentionedLater);
  const Label end = code_.newLabel();
  for (const Expression* operand : logical.operands.first(logical.operands.size() - 1)) {
    evaluate(*operand, result);
    code_.emit(logical.isOr ? Opcode::JumpIfTruthy : Opcode::JumpIfNotTruthy,
               toCondition(result, operand->offset), end);
  }
  evaluate(*logical.operands.back(), result);
  code_.bind(end);
  return deliver(result, to);
}

void Emitter::discardLogical(const LogicalExpression& logical) {
  const Label end = code_.newLabel();
  for (const Expression* operand : logical.operands.first(logical.operands.size() - 1)) {
    branch(*operand, logical.isOr, end);
  }
  discard(*logical.operands.back());
  code_.bind(end);
}

// Without a destination, the value is not wanted.
void Emitter::chooseArm(const ConditionalExpression& conditional, Destination to) {
  const auto produce = [&](const Expression& value) {
    if (to) {
      evaluate(value, to);
    } else {
      discard(value);
    }
  };
  const Label end = code_.newLabel();
  for (const ConditionalExpression::Arm& arm : conditional.arms) {
    const Label next = code_.newLabel();
    branch(*arm.test, false, next);
    produce(*arm.value);
    code_.jump(end);
    code_.bind(next);
  }
  produce(*conditional.otherwise);
  code_.bind(end);
}

Reg Emitter::evaluateConditional(const ConditionalExpression& conditional, Destination to) {
  const Reg result = registerFor(to);
  chooseArm(conditional, result);
  return result;
}

const Expression& Emitter::discardAllButLast(const SequenceExpression& sequence) {
  for (const Expression* operand : sequence.operands.first(sequence.operands.size() - 1)) {
    discard(*operand);
  }
  return *sequence.operands.back();
}

// The globals `undefined`, `NaN` and `Infinity` can be neither changed nor deleted.
std::optional<Constant> Emitter::constantOf(const Expression& expression) {
  if (const auto* literal = expression.tryAs<Literal>()) {
    return literal->value;
  }
  const auto* name = expression.tryAs<Identifier>();
  if (name == nullptr || name->variable != nullptr || !name->probes.empty()) {
    return std::nullopt;
  }
  switch (name->name) {
    case Atom::Undefined:
      return Constant::undefined();
    case Atom::NaN:
      return Constant::ofNumber(Constant::kNaN);
    case Atom::Infinity:
      return Constant::ofNumber(std::numeric_limits<double>::infinity());
    default:
      return std::nullopt;
  }
}

std::optional<int32_t> Emitter::integerOf(const Expression& expression) {
  const auto* literal = expression.tryAs<Literal>();
  return literal != nullptr ? literal->value.asInt32() : std::nullopt;
}

Reg Emitter::deliver(Reg value, Destination to) {
  if (to) {
    code_.move(*to, value);
  }
  return to.value_or(value);
}

// Copies the value aside if it is in a variable that may be assigned before it is used.
Reg Emitter::protect(Reg value, NameSet assignedLater) {
  return nameOf(value).mayOverlap(assignedLater) ? deliver(value, code_.newRegister()) : value;
}

// A register in which to build a value in several steps. It is the destination, unless that is a
// variable which the remaining steps, or a handler of their exceptions, might look at.
Reg Emitter::scratchFor(Destination to, NameSet mentionedLater) {
  if (!to) {
    return code_.newRegister();
  }
  const NameSet name = nameOf(*to);
  const bool isObservable = name.mayOverlap(mentionedLater) || (!name.isEmpty() && code_.handler());
  return isObservable ? code_.newRegister() : *to;
}

NameSet Emitter::nameOf(Reg reg) const {
  return numberOf(reg) < registerNames_.size() ? registerNames_[reg] : NameSet();
}

}  // namespace jse::compiler
