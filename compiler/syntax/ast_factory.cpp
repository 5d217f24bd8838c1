#include "compiler/syntax/ast_factory.h"

#include <utility>

#include "compiler/syntax/folding.h"
#include "support/array_index.h"

namespace jse::compiler {
namespace {

void addOperands(Expression& node, ExpressionList operands) {
  for (const Expression* operand : operands) {
    if (operand != nullptr) {
      node.addOperand(*operand);
    }
  }
}

void addTarget(Expression& node, const Expression& target) {
  node.addOperand(target);
  if (target.is<Identifier>()) {
    node.assigned |= target.mentioned;
  }
}

void nameIfAnonymous(Expression& value, Atom name) {
  auto* expression = value.tryAs<FunctionExpression>();
  if (expression != nullptr && expression->function->name == Atom::Empty) {
    expression->function->name = name;
  }
}

void collectFunctions(StatementList body, std::vector<FunctionDeclaration*>& functions) {
  for (Statement* statement : body) {
    if (auto* declaration = statement->tryAs<FunctionDeclaration>()) {
      functions.push_back(declaration);
    }
  }
}

bool isCommutative(BinaryOperator op) {
  using enum BinaryOperator;
  return op == Multiply || op == BitAnd || op == BitOr || op == BitXor;
}

}  // namespace

const Constant* AstFactory::foldable(const Expression& expression) const {
  const auto* node = expression.tryAs<Literal>();
  return foldsConstants_ && node != nullptr ? &node->value : nullptr;
}

FunctionNode* AstFactory::function(FunctionKind kind, Offset begin) {
  auto* node = arena_.make<FunctionNode>();
  node->kind = kind;
  node->begin = begin;
  return node;
}

Expression* AstFactory::literal(Offset offset, const Constant& value) {
  auto* node = make<Literal>(offset);
  node->value = value;
  return node;
}

Identifier* AstFactory::identifier(Offset offset, Atom name) {
  auto* node = make<Identifier>(offset);
  node->name = name;
  node->mentioned = NameSet::of(name);
  return node;
}

Expression* AstFactory::array(Offset offset, const std::vector<Expression*>& elements) {
  auto* node = make<ArrayLiteral>(offset);
  node->elements = list(elements);
  addOperands(*node, node->elements);
  return node;
}

Expression* AstFactory::object(Offset offset, const std::vector<Property>& properties) {
  auto* node = make<ObjectLiteral>(offset);
  node->properties = list(properties);
  for (const Property& property : properties) {
    node->addOperand(*property.value);
    if (property.kind == Property::Kind::Value) {
      nameIfAnonymous(*property.value, property.name);
    }
  }
  return node;
}

Expression* AstFactory::functionExpression(FunctionNode* function) {
  auto* node = make<FunctionExpression>(function->begin);
  node->function = function;
  return node;
}

Expression* AstFactory::member(Offset offset, Expression* object, Atom name) {
  auto* node = make<MemberExpression>(offset);
  node->object = object;
  node->name = name;
  node->addOperand(*object);
  return node;
}

Expression* AstFactory::index(Offset offset, Expression* object, Expression* key) {
  const Constant* name = foldable(*key);
  if (name != nullptr && name->isString() && !parseArrayIndex(atoms_.text(name->string))) {
    return member(offset, object, name->string);
  }
  return element(offset, object, key);
}

Expression* AstFactory::element(Offset offset, Expression* object, Expression* key) {
  auto* node = make<IndexExpression>(offset);
  node->object = object;
  node->key = key;
  node->addOperand(*object);
  node->addOperand(*key);
  return node;
}

CallExpression* AstFactory::call(Offset parenthesis, Expression* callee, ExpressionList arguments) {
  const bool isNamed = callee->is<Identifier>() || callee->is<MemberExpression>();
  auto* node = make<CallExpression>(isNamed ? callee->offset : parenthesis);
  node->callee = callee;
  node->arguments = arguments;
  node->mayBeDirectEval = callee->is<Identifier>() && callee->as<Identifier>().name == Atom::Eval;
  node->addOperand(*callee);
  addOperands(*node, arguments);
  return node;
}

Expression* AstFactory::construct(Offset offset, Expression* callee, ExpressionList arguments) {
  auto* node = make<NewExpression>(offset);
  node->callee = callee;
  node->arguments = arguments;
  node->addOperand(*callee);
  addOperands(*node, arguments);
  return node;
}

Expression* AstFactory::unary(Offset offset, UnaryOperator op, Expression* operand) {
  if (const Constant* value = foldable(*operand)) {
    if (const std::optional<Constant> result = foldUnary(op, *value, atoms_)) {
      return literal(offset, *result);
    }
  }
  auto* node = make<UnaryExpression>(offset);
  node->op = op;
  node->operand = operand;
  node->addOperand(*operand);
  return node;
}

Expression* AstFactory::update(Offset offset, bool isIncrement, bool isPrefix, Expression* target) {
  auto* node = make<UpdateExpression>(offset);
  node->isIncrement = isIncrement;
  node->isPrefix = isPrefix;
  node->target = target;
  addTarget(*node, *target);
  return node;
}

Expression* AstFactory::binary(Offset offset, BinaryOperator op, Expression* left,
                               Expression* right) {
  const Constant* leftValue = foldable(*left);
  const Constant* rightValue = foldable(*right);
  if (leftValue != nullptr && rightValue != nullptr) {
    if (const std::optional<Constant> result = foldBinary(op, *leftValue, *rightValue, atoms_)) {
      return literal(left->offset, *result);
    }
  } else if (leftValue != nullptr && isCommutative(op) && maySwapOperands()) {
    // Instructions take their constant on the right.
    std::swap(left, right);
  }
  return unfoldedBinary(offset, op, left, right);
}

Expression* AstFactory::unfoldedBinary(Offset offset, BinaryOperator op, Expression* left,
                                       Expression* right) {
  auto* node = make<BinaryExpression>(offset);
  node->op = op;
  node->left = left;
  node->right = right;
  node->addOperand(*left);
  node->addOperand(*right);
  return node;
}

Expression* AstFactory::logical(bool isOr, const std::vector<Expression*>& operands) {
  auto* node = make<LogicalExpression>(operands.front()->offset);
  node->isOr = isOr;
  node->operands = list(operands);
  addOperands(*node, node->operands);
  return node;
}

Expression* AstFactory::conditional(const std::vector<ConditionalExpression::Arm>& arms,
                                    Expression* otherwise) {
  auto* node = make<ConditionalExpression>(arms.front().test->offset);
  node->arms = list(arms);
  node->otherwise = otherwise;
  for (const ConditionalExpression::Arm& arm : arms) {
    node->addOperand(*arm.test);
    node->addOperand(*arm.value);
  }
  node->addOperand(*otherwise);
  return node;
}

Expression* AstFactory::assignment(Offset offset, std::optional<BinaryOperator> op,
                                   Expression* target, Expression* value) {
  auto* node = make<Assignment>(offset);
  node->op = op;
  node->target = target;
  node->value = value;
  addTarget(*node, *target);
  node->addOperand(*value);
  if (!op && target->is<Identifier>() && !target->isParenthesized) {
    nameIfAnonymous(*value, target->as<Identifier>().name);
  }
  return node;
}

Expression* AstFactory::sequence(const std::vector<Expression*>& operands) {
  auto* node = make<SequenceExpression>(operands.front()->offset);
  node->operands = list(operands);
  addOperands(*node, node->operands);
  return node;
}

Statement* AstFactory::expressionStatement(Offset offset, Expression* expression) {
  auto* node = make<ExpressionStatement>(offset);
  node->expression = expression;
  return node;
}

BlockStatement* AstFactory::block(Offset offset, StatementList body) {
  auto* node = make<BlockStatement>(offset);
  node->body = body;
  std::vector<FunctionDeclaration*> functions;
  collectFunctions(body, functions);
  node->declarations.functions = list(functions);
  return node;
}

void AstFactory::setCases(SwitchStatement& statement,
                          const std::vector<SwitchStatement::Case>& cases) {
  statement.cases = list(cases);
  std::vector<FunctionDeclaration*> functions;
  for (const SwitchStatement::Case& clause : cases) {
    collectFunctions(clause.body, functions);
  }
  statement.declarations.functions = list(functions);
}

}  // namespace jse::compiler
