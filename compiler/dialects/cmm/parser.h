#pragma once

#include "compiler/dialects/cmm/names.h"
#include "compiler/dialects/scriptease/parser.h"

namespace jse::compiler {

// Cmm has operands of its own. Its statements and operators are among ScriptEase's.
class CmmParser final : public ScriptEaseParser {
 public:
  using ScriptEaseParser::ScriptEaseParser;

 private:
  void parseBody(FunctionNode& function, TokenKind terminator) override;
  void parseDirectives(std::vector<Statement*>& /*body*/) override {}
  void rejectLetDeclaration(Placement /*placement*/) override {}
  Statement* parseExpressionOrLabel(Placement placement) override;
  void endExpressionStatement(const Expression& expression) override;
  void checkTarget(const Expression& target, Offset begin) override;
  void noteMayBeAssigned(const Expression& target) override;
  Expression* parseLeftHandSide() override;

  Expression* parseOperand();
  Expression* parseInteger();
  Expression* parseText();
  Expression* parseArray();
  Expression* parseName();
  Expression* parseAccesses(Expression* operand);
  Expression* typedLiteral(tokfmt::Operation operation, Expression* content);

  CmmNames names_;
  Offset statementBegin_ = 0;  // of the latest that is an expression or a label
};

}  // namespace jse::compiler
