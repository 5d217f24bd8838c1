#include "compiler/preprocessor/condition.h"

#include <optional>
#include <ranges>
#include <string>
#include <utility>
#include <vector>

#include "compiler/source/text.h"
#include "compiler/syntax/folding.h"
#include "compiler/syntax/parser.h"
#include "support/number_text.h"

namespace jse::compiler {
namespace {

// Errors in this file get their place from evaluateCondition().
constexpr Offset kNoPlace = 0;

std::string_view takeOperandOfDefined(Scanner& scanner) {
  Piece name = scanner.nextNonBlank();
  const bool isParenthesized = name.is("(");
  if (isParenthesized) {
    name = scanner.nextNonBlank();
  }
  if (name.kind != Piece::Kind::Name || (isParenthesized && !scanner.nextNonBlank().is(")"))) {
    fail(kNoPlace, "expected defined(NAME) or defined NAME");
  }
  return name.text;
}

std::string expandNames(std::string_view expression, Macros& macros) {
  Scanner scanner(expression);
  SyntaxTracker syntax;
  JoinedText text;
  for (;;) {
    const Piece piece = scanner.next(syntax.slash());
    if (piece.kind == Piece::Kind::End) {
      return std::move(text).take();
    }
    if (macros.ignoresCase() ? equalsIgnoringAsciiCase(piece.text, "defined")
                             : piece.text == "defined") {
      syntax.note(piece);
      text.append(macros.isDefined(takeOperandOfDefined(scanner)) ? " true " : " false ");
    } else if (!macros.expand(piece, kNoPlace, syntax, text)) {
      syntax.note(piece);
      text.append(piece.text);
    }
  }
}

constexpr bool isOrdering(BinaryOperator op) {
  using enum BinaryOperator;
  return op == Less || op == LessEqual || op == Greater || op == GreaterEqual;
}

// The parser's bound on nesting bounds the recursion here.
class Evaluator {
 public:
  explicit Evaluator(AtomTable& atoms) : atoms_(atoms) {}

  Constant evaluate(const Expression& expression) {
    if (const auto* literal = expression.tryAs<Literal>()) {
      return literal->value;
    }
    if (const auto* identifier = expression.tryAs<Identifier>()) {
      return valueOfName(atoms_.text(identifier->name));
    }
    if (const auto* unary = expression.tryAs<UnaryExpression>()) {
      const Constant operand = evaluate(*unary->operand);
      const std::optional<Constant> result = foldUnary(unary->op, operand, atoms_);
      return result ? *result : *foldUnary(unary->op, toNumber(operand), atoms_);
    }
    if (expression.is<BinaryExpression>()) {
      return evaluateChain(expression);
    }
    if (const auto* logical = expression.tryAs<LogicalExpression>()) {
      return evaluateLogical(*logical);
    }
    if (const auto* conditional = expression.tryAs<ConditionalExpression>()) {
      return evaluateConditional(*conditional);
    }
    failNotConstant();
  }

 private:
  [[noreturn]] static void failNotConstant() { fail(kNoPlace, "expected a constant expression"); }

  static Constant valueOfName(std::string_view name) {
    if (name == "True" || name == "False") {
      return Constant::ofBoolean(name == "True");
    }
    return Constant::ofNumber(0);
  }

  // `a + b + c` leans left, as deep as it is long.
  Constant evaluateChain(const Expression& expression) {
    std::vector<const BinaryExpression*> chain;
    const Expression* first = &expression;
    while (const auto* binary = first->tryAs<BinaryExpression>()) {
      chain.push_back(binary);
      first = binary->left;
    }
    Constant value = evaluate(*first);
    for (const BinaryExpression* binary : std::views::reverse(chain)) {
      value = apply(binary->op, value, evaluate(*binary->right));
    }
    return value;
  }

  Constant evaluateLogical(const LogicalExpression& logical) {
    Constant value;
    for (const Expression* operand : logical.operands) {
      value = evaluate(*operand);
      if (value.isTruthy() == logical.isOr) {
        break;
      }
    }
    return value;
  }

  Constant evaluateConditional(const ConditionalExpression& conditional) {
    for (const ConditionalExpression::Arm& arm : conditional.arms) {
      if (evaluate(*arm.test).isTruthy()) {
        return evaluate(*arm.value);
      }
    }
    return evaluate(*conditional.otherwise);
  }

  // Adds to foldBinary() the conversions of strings, which that leaves to the runtime.
  Constant apply(BinaryOperator op, const Constant& left, const Constant& right) {
    if (const std::optional<Constant> result = foldBinary(op, left, right, atoms_)) {
      return *result;
    }
    if (op == BinaryOperator::Add) {
      fail(kNoPlace, "the joined string is too long");
    }
    std::optional<Constant> result;
    if (isOrdering(op) && left.isString() && right.isString()) {
      const int order = unitsOf(left).compare(unitsOf(right));
      result = foldBinary(op, Constant::ofNumber(order), Constant::ofNumber(0), atoms_);
    } else {
      result = foldBinary(op, toNumber(left), toNumber(right), atoms_);
    }
    if (!result) {
      failNotConstant();
    }
    return *result;
  }

  std::u16string unitsOf(const Constant& string) const {
    return toUtf16(atoms_.text(string.string));
  }

  Constant toNumber(const Constant& value) const {
    if (!value.isString()) {
      return Constant::ofNumber(value.number);
    }
    const std::u16string units = unitsOf(value);
    return Constant::ofNumber(parseNumber(TextView(std::u16string_view(units))));
  }

  AtomTable& atoms_;
};

bool isTrue(std::string_view expression, size_t stackBytes) {
  Arena arena;
  AtomTable atoms;
  AstFactory factory(arena, atoms, false);
  Lexer lexer(expression, atoms);
  const StatementList body =
      Parser({lexer, atoms, factory, stackBytes}).parseProgram(FunctionKind::Script, false)->body;
  if (body.size() != 1 || !body.front()->is<ExpressionStatement>()) {
    fail(kNoPlace, "expected an expression");
  }
  return Evaluator(atoms).evaluate(*body.front()->as<ExpressionStatement>().expression).isTruthy();
}

}  // namespace

bool evaluateCondition(std::string_view expression, Offset place, Macros& macros,
                       size_t stackBytes) {
  try {
    return isTrue(expandNames(expression, macros), stackBytes);
  } catch (const CompileError& error) {
    fail(place, {"in this condition: ", error.message});
  }
}

}  // namespace jse::compiler
