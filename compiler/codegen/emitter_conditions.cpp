// The emitter's conditions, which become jumps and never make a boolean.

#include <algorithm>
#include <array>
#include <utility>

#include "compiler/codegen/emitter.h"
#include "tokfmt/opcode_traits.h"

namespace jse::compiler {
namespace {

// In the order of tokfmt::TypeName.
constexpr std::array<std::string_view, tokfmt::kTypeNameCount> kTypeNames = {
    "undefined", "object", "boolean", "number", "string", "function"};

struct Comparison {
  Opcode onRegisters;
  Opcode onInteger;
  BinaryOperator mirrored;  // the same test with the operands exchanged
};

constexpr std::optional<Comparison> comparisonOf(BinaryOperator op) {
  using enum BinaryOperator;
  switch (op) {
    case Equal:
      return Comparison{Opcode::JumpIfEq, Opcode::JumpIfEqImm, op};
    case NotEqual:
      return Comparison{Opcode::JumpIfNotEq, Opcode::JumpIfNotEqImm, op};
    case StrictEqual:
      return Comparison{Opcode::JumpIfStrictEq, Opcode::JumpIfStrictEqImm, op};
    case StrictNotEqual:
      return Comparison{Opcode::JumpIfNotStrictEq, Opcode::JumpIfNotStrictEqImm, op};
    case Less:
      return Comparison{Opcode::JumpIfLt, Opcode::JumpIfLtImm, Greater};
    case LessEqual:
      return Comparison{Opcode::JumpIfLe, Opcode::JumpIfLeImm, GreaterEqual};
    case Greater:
      return Comparison{Opcode::JumpIfGt, Opcode::JumpIfGtImm, Less};
    case GreaterEqual:
      return Comparison{Opcode::JumpIfGe, Opcode::JumpIfGeImm, LessEqual};
    default:
      return std::nullopt;
  }
}

constexpr bool isStrictEquality(BinaryOperator op) {
  return op == BinaryOperator::StrictEqual || op == BinaryOperator::StrictNotEqual;
}

constexpr bool isEquality(BinaryOperator op) {
  return isStrictEquality(op) || op == BinaryOperator::Equal || op == BinaryOperator::NotEqual;
}

// For an equality operator: whether its operands are equal when its result is `result`.
constexpr bool meansEqual(BinaryOperator op, bool result) {
  return result == (op == BinaryOperator::Equal || op == BinaryOperator::StrictEqual);
}

constexpr Opcode jumpWhen(bool when, Opcode jumpIfTrue) {
  return when ? jumpIfTrue : negatedJump(jumpIfTrue);
}

constexpr Opcode nullishTestOf(BinaryOperator op, Constant::Kind kind) {
  if (!isStrictEquality(op)) {
    return Opcode::JumpIfNullish;
  }
  return kind == Constant::Kind::Null ? Opcode::JumpIfNull : Opcode::JumpIfUndefined;
}

}  // namespace

void Emitter::branch(const Expression& condition, bool when, Label target) {
  const auto* unary = condition.tryAs<UnaryExpression>();
  const auto* binary = condition.tryAs<BinaryExpression>();
  if (const std::optional<Constant> constant = constantOf(condition)) {
    if (constant->isTruthy() == when) {
      code_.jump(target);
    }
  } else if (unary != nullptr && unary->op == UnaryOperator::Not) {
    branch(*unary->operand, !when, target);
  } else if (binary != nullptr && comparisonOf(binary->op)) {
    branchOnComparison(*binary, when, target);
  } else if (condition.is<LogicalExpression>()) {
    branchOnLogical(condition.as<LogicalExpression>(), when, target);
  } else if (condition.is<SequenceExpression>()) {
    branch(discardAllButLast(condition.as<SequenceExpression>()), when, target);
  } else {
    branchOnValue(condition, when, target);
  }
}

void Emitter::branchOnValue(const Expression& condition, bool when, Label target) {
  code_.emit(jumpWhen(when, Opcode::JumpIfTruthy),
             toCondition(evaluate(condition), condition.offset), target);
}

bool Emitter::isComparison(const Expression& expression) {
  const auto* binary = expression.tryAs<BinaryExpression>();
  return binary != nullptr && comparisonOf(binary->op);
}

void Emitter::branchOnLogical(const LogicalExpression& logical, bool when, Label target) {
  const Label end = code_.newLabel();
  const Label shortCircuit = when == logical.isOr ? target : end;
  for (const Expression* operand : logical.operands.first(logical.operands.size() - 1)) {
    branch(*operand, logical.isOr, shortCircuit);
  }
  branch(*logical.operands.back(), when, target);
  code_.bind(end);
}

void Emitter::branchOnComparison(const BinaryExpression& comparison, bool when, Label target) {
  BinaryOperator op = comparison.op;
  const Expression* left = comparison.left;
  const Expression* right = comparison.right;
  if (constantOf(*left)) {
    std::swap(left, right);
    op = comparisonOf(op)->mirrored;
  }
  if (!isEquality(op) || !branchOnTypeOf(*left, *right, meansEqual(op, when), target)) {
    compareAndBranch(op, comparison.offset, evaluate(*left), *right, when, target);
  }
}

// Emits nothing unless the operands are `typeof x` and the name of a type.
bool Emitter::branchOnTypeOf(const Expression& left, const Expression& right, bool when,
                             Label target) {
  const auto* unary = left.tryAs<UnaryExpression>();
  const auto* literal = right.tryAs<Literal>();
  if (unary == nullptr || unary->op != UnaryOperator::TypeOf || literal == nullptr) {
    return false;
  }
  const auto* type = std::ranges::find(kTypeNames, atoms_.text(literal->value.string));
  if (type == kTypeNames.end()) {
    return false;
  }
  code_.emit(jumpWhen(when, Opcode::JumpIfTypeOf), evaluateForTypeOf(*unary->operand),
             type - kTypeNames.begin(), target);
  return true;
}

void Emitter::compareAndBranch(BinaryOperator op, Offset offset, Reg left, const Expression& right,
                               bool when, Label target) {
  const Comparison comparison = *comparisonOf(op);
  const std::optional<Constant> constant = constantOf(right);
  code_.at(offset);
  if (const std::optional<int32_t> integer = integerOf(right)) {
    code_.emit(jumpWhen(when, comparison.onInteger), left, *integer, target);
  } else if (constant && constant->isNullish() && isEquality(op)) {
    code_.emit(jumpWhen(meansEqual(op, when), nullishTestOf(op, constant->kind)), left, target);
  } else if (constant && constant->isString() && isStrictEquality(op)) {
    code_.emit(jumpWhen(meansEqual(op, when), Opcode::JumpIfString), left,
               code_.sharedSite(SiteKind::String, constant->string), target);
  } else {
    const Reg leftValue = protect(left, right.assigned);
    const Reg rightValue = evaluate(right);
    code_.at(offset).emit(jumpWhen(when, comparison.onRegisters), leftValue, rightValue, target);
  }
}

}  // namespace jse::compiler
