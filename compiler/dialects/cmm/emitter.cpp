#include "compiler/dialects/cmm/emitter.h"

#include <algorithm>
#include <ranges>

#include "compiler/dialects/cmm/names.h"
#include "support/number_text.h"
#include "tokfmt/opcode_traits.h"

namespace jse::compiler {
namespace {

using tokfmt::Operation;
using tokfmt::TypeName;

constexpr bool isCmmComparison(BinaryOperator op) {
  return op >= BinaryOperator::Equal;
}

constexpr Operation arithmeticOf(BinaryOperator op) {
  switch (op) {
    case BinaryOperator::Add:
      return Operation::CmmAdd;
    case BinaryOperator::Subtract:
      return Operation::CmmSubtract;
    case BinaryOperator::Multiply:
      return Operation::CmmMultiply;
    case BinaryOperator::Divide:
      return Operation::CmmDivide;
    case BinaryOperator::Remainder:
      return Operation::CmmRemainder;
    case BinaryOperator::BitAnd:
      return Operation::CmmBitAnd;
    case BinaryOperator::BitOr:
      return Operation::CmmBitOr;
    case BinaryOperator::BitXor:
      return Operation::CmmBitXor;
    case BinaryOperator::ShiftLeft:
      return Operation::CmmShiftLeft;
    default:
      return Operation::CmmShiftRight;
  }
}

struct Jumps {
  Opcode onRegisters;
  Opcode onInteger;
};

constexpr Jumps jumpsOf(BinaryOperator op) {
  switch (op) {
    case BinaryOperator::Equal:
      return {Opcode::JumpIfStrictEq, Opcode::JumpIfStrictEqImm};
    case BinaryOperator::NotEqual:
      return {Opcode::JumpIfNotStrictEq, Opcode::JumpIfNotStrictEqImm};
    case BinaryOperator::Less:
      return {Opcode::JumpIfLt, Opcode::JumpIfLtImm};
    case BinaryOperator::LessEqual:
      return {Opcode::JumpIfLe, Opcode::JumpIfLeImm};
    case BinaryOperator::Greater:
      return {Opcode::JumpIfGt, Opcode::JumpIfGtImm};
    default:
      return {Opcode::JumpIfGe, Opcode::JumpIfGeImm};
  }
}

bool isLiteralString(const Expression& expression) {
  const auto* literal = expression.tryAs<DialectLiteral>();
  return literal != nullptr && literal->operation == Operation::CmmString;
}

Operation cmmComparisonOf(BinaryOperator op, const Expression& left, const Expression& right) {
  if (isLiteralString(left) || isLiteralString(right)) {
    return Operation::CmmCompareText;
  }
  const bool isEquality = op == BinaryOperator::Equal || op == BinaryOperator::NotEqual;
  return isEquality ? Operation::CmmDiffer : Operation::CmmCompare;
}

// Null unless the expression is a link of a left-deep chain.
const Expression* startOf(const Expression& expression) {
  const auto* binary = expression.tryAs<BinaryExpression>();
  return binary != nullptr ? binary->left : objectOf(expression);
}

}  // namespace

Reg CmmEmitter::receiveArgument(const Variable& /*parameter*/, Reg passed) {
  return operate(Operation::CmmParameter, {passed});
}

void CmmEmitter::dispatch(const SwitchStatement& statement, Reg value,
                          std::span<const Label> labels, Label /*otherwise*/) {
  for (size_t i = 0; i < labels.size(); ++i) {
    if (const Expression* test = statement.cases[i].test) {
      compare(BinaryOperator::Equal, test->offset, *statement.value, value, *test, true, labels[i]);
    }
  }
}

// A structure is copied.
Reg CmmEmitter::evaluateResult(const Expression& expression) {
  const Reg value = evaluateCmm(expression);
  return operate(Operation::CmmConvert, {evaluateConstant(Constant::undefined()), value});
}

Reg CmmEmitter::evaluateUpdate(const UpdateExpression& update, bool yieldsOldValue,
                               Destination to) {
  const auto op = update.isIncrement ? BinaryOperator::Add : BinaryOperator::Subtract;
  return deliver(assign(*update.target, update.offset, op, nullptr, yieldsOldValue), to);
}

Reg CmmEmitter::evaluateCmm(const Expression& expression) {
  const size_t outerLinks = pendingLinks_.size();
  const Expression* start = &expression;
  while (const Expression* first = startOf(*start)) {
    pendingLinks_.push_back(std::exchange(start, first));
  }
  Reg value = evaluateCmmChainStart(*start);
  while (pendingLinks_.size() > outerLinks) {
    const Expression& link = *pendingLinks_.back();
    pendingLinks_.pop_back();
    value = evaluateCmmLink(link, value);
  }
  return value;
}

Reg CmmEmitter::evaluateCmmLink(const Expression& link, Reg first) {
  const auto* binary = link.tryAs<BinaryExpression>();
  if (binary != nullptr && isCmmComparison(binary->op)) {
    return valueOfJump([&](Label target) {
      compare(binary->op, link.offset, *binary->left, first, *binary->right, true, target);
    });
  }
  const Reg second = binary != nullptr ? evaluateCmm(*binary->right) : evaluateKey(link);
  code_.at(link.offset);
  if (binary != nullptr) {
    return operate(arithmeticOf(binary->op), {first, second});
  }
  return operate(link.is<IndexExpression>() ? Operation::CmmElement : Operation::CmmMember,
                 {first, second});
}

Reg CmmEmitter::evaluateCmmChainStart(const Expression& expression) {
  switch (expression.kind) {
    case ExpressionKind::DialectLiteral: {
      const auto& literal = expression.as<DialectLiteral>();
      const Reg content = evaluateCmm(*literal.content);
      code_.at(literal.offset);
      return operate(literal.operation, {content});
    }
    case ExpressionKind::Identifier:
      return loadCmmVariable(expression.as<Identifier>());
    case ExpressionKind::Call:
      return evaluateCmmCall(expression.as<CallExpression>());
    case ExpressionKind::Unary:
      return evaluateCmmUnary(expression.as<UnaryExpression>());
    case ExpressionKind::Logical:
      return valueOfJump([&](Label target) { branch(expression, true, target); });
    case ExpressionKind::Assignment: {
      const auto& assignment = expression.as<Assignment>();
      return assign(*assignment.target, assignment.offset, assignment.op, assignment.value,
                    /*yieldsOldValue=*/false);
    }
    default:
      return evaluateChainStart(expression, {});
  }
}

Reg CmmEmitter::evaluateCmmUnary(const UnaryExpression& unary) {
  if (unary.op == UnaryOperator::Not) {
    return valueOfJump([&](Label target) { branch(*unary.operand, false, target); });
  }
  const std::optional<int32_t> integer = integerOf(*unary.operand);
  if (integer && unary.op == UnaryOperator::Minus) {
    return evaluateConstant(Constant::ofNumber(wrapToInt32(-static_cast<double>(*integer))));
  }
  const Reg operand = evaluateCmm(*unary.operand);
  const Reg other = evaluateConstant(Constant::ofNumber(unary.op == UnaryOperator::Plus ? 1 : -1));
  code_.at(unary.offset);
  return operate(unary.op == UnaryOperator::BitNot ? Operation::CmmBitXor : Operation::CmmMultiply,
                 {operand, other});
}

Reg CmmEmitter::evaluateCmmCall(const CallExpression& call) {
  std::vector<Reg> arguments;
  for (const Expression* argument : call.arguments) {
    arguments.push_back(evaluateCmmArgument(*argument));
  }
  const Reg callee = code_.newRegister();
  code_.at(call.offset);
  if (const auto* name = call.callee->tryAs<Identifier>()) {
    code_.emit(Opcode::GetGlobal, callee, code_.sharedSite(SiteKind::GetGlobal, name->name));
  } else {
    const bool isMethod =
        atoms_.text(call.callee->as<Literal>().value.string).find('.') != std::string_view::npos;
    operate(isMethod ? Operation::CmmMethod : Operation::CmmFunction, {evaluateCmm(*call.callee)},
            callee);
  }
  const Reg result = code_.newRegister();
  code_.emitWithList(Opcode::Call, arguments, result, callee);
  return result;
}

Reg CmmEmitter::evaluateCmmArgument(const Expression& argument) {
  const bool isPlace = argument.is<Identifier>() || objectOf(argument) != nullptr;
  return isPlace && !argument.isParenthesized ? referToPlace(argument, /*mayBeOfLibrary=*/true)
                                              : evaluateCmm(argument);
}

// With no `value`, the operand is 1.
Reg CmmEmitter::assign(const Expression& target, Offset offset, std::optional<BinaryOperator> op,
                       const Expression* value, bool yieldsOldValue) {
  const auto* name = target.tryAs<Identifier>();
  const Reg place = name == nullptr ? referToPlace(target, /*mayBeOfLibrary=*/false) : Reg{};
  Reg assigned = value != nullptr ? evaluateCmm(*value) : evaluateConstant(Constant::ofNumber(1));
  code_.at(offset);
  Reg old{};
  if (name != nullptr) {
    old = op ? loadCmmVariable(*name) : loadStaticName(*name, {}, Opcode::GetGlobalOrUndefined);
  } else if (op) {
    old = operate(Operation::Read, {place});
  }
  code_.at(offset);
  if (op) {
    assigned = operate(arithmeticOf(*op), {old, assigned});
  }
  if (name == nullptr) {
    assigned = operate(Operation::CmmAssign, {place, assigned});
  } else {
    assigned = operate(Operation::CmmConvert, {old, assigned});
    storeStaticName(*name, assigned);
  }
  return yieldsOldValue ? old : assigned;
}

// A reference; or, for a library's constant, its value.
Reg CmmEmitter::referToPlace(const Expression& place, bool mayBeOfLibrary) {
  std::vector<const Expression*> links;
  const Expression* root = &place;
  while (const Expression* object = objectOf(*root)) {
    links.push_back(std::exchange(root, object));
  }
  const auto* name = root->tryAs<Identifier>();
  Reg holder = name != nullptr ? code_.newRegister() : evaluateCmm(*root);
  if (name != nullptr) {
    const Label variable = code_.newLabel();
    const Label end = code_.newLabel();
    code_.at(name->offset);
    if (mayBeOfLibrary && name->isNeverAssigned) {
      code_.emit(Opcode::JumpIfNotUndefined,
                 loadStaticName(*name, {}, Opcode::GetGlobalOrUndefined), variable);
      operate(Operation::CmmLibraryValue, {writtenName(*name)}, holder);
      code_.emit(Opcode::JumpIfNotUndefined, holder, end);
    }
    code_.bind(variable);
    referToStaticName(*name, holder);
    code_.bind(end);
  }
  for (const Expression* link : std::views::reverse(links)) {
    const Reg key = evaluateKey(*link);
    code_.at(link->offset);
    holder = operate(
        link->is<IndexExpression>() ? Operation::CmmReferToElement : Operation::CmmReferToMember,
        {holder, key});
  }
  return holder;
}

Reg CmmEmitter::loadCmmVariable(const Identifier& name) {
  const Reg value = code_.newRegister();
  const Label check = code_.newLabel();
  const Label end = code_.newLabel();
  code_.at(name.offset);
  loadStaticName(name, value, Opcode::GetGlobalOrUndefined);
  code_.emit(Opcode::JumpIfTypeOf, value, TypeName::Number, end);
  if (name.isNeverAssigned) {
    code_.emit(Opcode::JumpIfNotUndefined, value, check);
    operate(Operation::CmmLibraryValue, {writtenName(name)}, value);
  }
  code_.bind(check);
  operate(Operation::CmmValue, {value, writtenName(name)}, value);
  code_.bind(end);
  return value;
}

Reg CmmEmitter::writtenName(const Identifier& name) {
  const Atom written = atoms_.intern(CmmNames::asWritten(atoms_.text(name.name)));
  return evaluateConstant(Constant::ofString(written));
}

Reg CmmEmitter::evaluateKey(const Expression& access) {
  const auto* member = access.tryAs<MemberExpression>();
  return member != nullptr ? evaluateConstant(Constant::ofString(member->name))
                           : evaluateCmm(*access.as<IndexExpression>().key);
}

// 1 or 0.
Reg CmmEmitter::valueOfJump(const std::function<void(Label)>& jumpIfTrue) {
  const Reg result = code_.newRegister();
  const Label isTrue = code_.newLabel();
  const Label end = code_.newLabel();
  jumpIfTrue(isTrue);
  evaluateConstant(Constant::ofNumber(0), result);
  code_.jump(end);
  code_.bind(isTrue);
  evaluateConstant(Constant::ofNumber(1), result);
  code_.bind(end);
  return result;
}

void CmmEmitter::branch(const Expression& condition, bool when, Label target) {
  const auto* unary = condition.tryAs<UnaryExpression>();
  const auto* binary = condition.tryAs<BinaryExpression>();
  if (unary != nullptr && unary->op == UnaryOperator::Not) {
    branch(*unary->operand, !when, target);
  } else if (binary != nullptr && isCmmComparison(binary->op)) {
    compare(binary->op, binary->offset, *binary->left, evaluateCmm(*binary->left), *binary->right,
            when, target);
  } else if (condition.is<LogicalExpression>()) {
    branchOnLogical(condition.as<LogicalExpression>(), when, target);
  } else {
    const Reg value = evaluateCmm(condition);
    code_.at(condition.offset);
    const Reg difference =
        operate(Operation::CmmDiffer, {value, evaluateConstant(Constant::ofNumber(0))});
    code_.emit(when ? Opcode::JumpIfTruthy : Opcode::JumpIfNotTruthy, difference, target);
  }
}

// `left` is the value of `leftSource`. Two plain numbers need no operation.
void CmmEmitter::compare(BinaryOperator op, Offset offset, const Expression& leftSource, Reg left,
                         const Expression& right, bool when, Label target) {
  const auto jump = [&](Opcode ifTrue) { return when ? ifTrue : negatedJump(ifTrue); };
  const Reg other = evaluateCmm(right);
  const Label inGeneral = code_.newLabel();
  const Label end = code_.newLabel();
  code_.at(offset);
  if (!leftSource.is<DialectLiteral>() && !right.is<DialectLiteral>()) {
    code_.emit(Opcode::JumpIfNotTypeOf, left, TypeName::Number, inGeneral);
    if (!integerOf(right)) {
      code_.emit(Opcode::JumpIfNotTypeOf, other, TypeName::Number, inGeneral);
    }
    code_.emit(jump(jumpsOf(op).onRegisters), left, other, target);
    code_.jump(end);
  }
  code_.bind(inGeneral);
  const Reg order = operate(cmmComparisonOf(op, leftSource, right), {left, other});
  code_.emit(jump(jumpsOf(op).onInteger), order, 0, target);
  code_.bind(end);
}

}  // namespace jse::compiler
