#pragma once

#include <optional>
#include <vector>

#include "compiler/syntax/arena.h"
#include "compiler/syntax/ast.h"

namespace jse::compiler {

// Makes nodes for the parser. It keeps the name sets of expressions, names anonymous functions,
// and folds constants on the way up, which needs no walk of its own.
class AstFactory {
 public:
  AstFactory(Arena& arena, AtomTable& atoms, bool foldsConstants)
      : arena_(arena), atoms_(atoms), foldsConstants_(foldsConstants) {}
  virtual ~AstFactory() = default;

  // Once all its nodes have been made.
  virtual void finishProgram(FunctionNode& /*program*/) {}

  template <typename T>
  T* make(Offset offset) {
    T* node = arena_.make<T>();
    node->kind = T::kKind;
    node->offset = offset;
    return node;
  }

  template <typename T>
  std::span<T> list(const std::vector<T>& items) {
    return arena_.copy(items);
  }

  FunctionNode* function(FunctionKind kind, Offset begin);

  Expression* literal(Offset offset, const Constant& value);
  virtual Identifier* identifier(Offset offset, Atom name);
  Expression* array(Offset offset, const std::vector<Expression*>& elements);
  Expression* object(Offset offset, const std::vector<Property>& properties);
  Expression* functionExpression(FunctionNode* function);
  virtual Expression* member(Offset offset, Expression* object, Atom name);
  Expression* index(Offset offset, Expression* object, Expression* key);
  CallExpression* call(Offset parenthesis, Expression* callee, ExpressionList arguments);
  Expression* construct(Offset offset, Expression* callee, ExpressionList arguments);
  Expression* unary(Offset offset, UnaryOperator op, Expression* operand);
  Expression* update(Offset offset, bool isIncrement, bool isPrefix, Expression* target);
  Expression* binary(Offset offset, BinaryOperator op, Expression* left, Expression* right);
  Expression* unfoldedBinary(Offset offset, BinaryOperator op, Expression* left, Expression* right);
  Expression* logical(bool isOr, const std::vector<Expression*>& operands);
  Expression* conditional(const std::vector<ConditionalExpression::Arm>& arms,
                          Expression* otherwise);
  Expression* assignment(Offset offset, std::optional<BinaryOperator> op, Expression* target,
                         Expression* value);
  Expression* sequence(const std::vector<Expression*>& operands);

  Statement* expressionStatement(Offset offset, Expression* expression);
  BlockStatement* block(Offset offset, StatementList body);
  void setCases(SwitchStatement& statement, const std::vector<SwitchStatement::Case>& cases);

 protected:
  // Whether `1 * x` may become `x * 1`.
  virtual bool maySwapOperands() const { return true; }
  Expression* element(Offset offset, Expression* object, Expression* key);

  Arena& arena_;
  AtomTable& atoms_;

 private:
  const Constant* foldable(const Expression& expression) const;

  bool foldsConstants_;
};

}  // namespace jse::compiler
