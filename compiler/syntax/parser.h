#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "compiler/syntax/ast.h"
#include "compiler/syntax/ast_factory.h"
#include "compiler/syntax/lexer.h"
#include "support/poller.h"

namespace jse::compiler {

// A recursive-descent parser. It reports every early error but those about conflicting
// declarations, which are the resolver's. Its bound on nesting protects the later passes too. A
// dialect overrides the virtual functions.
class Parser {
 public:
  struct Setup {
    Lexer& lexer;
    AtomTable& atoms;
    AstFactory& factory;
    size_t stackBytes;
    Poller* poller = nullptr;
  };

  explicit Parser(const Setup& setup);
  virtual ~Parser() = default;

  FunctionNode* parseProgram(FunctionKind kind, bool isStrict);

  // A program whose one statement is a function expression. The function's parameter list must
  // close at `parametersEnd`, so that neither it nor the body can reach into the other.
  FunctionNode* parseDynamicFunction(Offset parametersEnd);

 protected:
  enum class AllowIn : bool { No, Yes };
  // Where a statement stands, which decides whether it may be a declaration.
  enum class Placement : uint8_t { InList, LabelledInList, Nested };

  struct Label {
    Atom name;
    const Statement* statement;
    Offset bodyBegin;       // past any further labels
    const Statement* loop;  // null unless it labels a loop
  };

  // What `break`, `continue` and `return` can refer to in the function being parsed.
  struct Context {
    FunctionNode* function = nullptr;
    std::vector<Label> labels;
    const Statement* breakTarget = nullptr;
    const Statement* continueTarget = nullptr;
  };

  // Counts one level of recursion for as long as it lives.
  class Nesting {
   public:
    // Roughly in proportion to the stack that a level takes.
    enum class Cost : uint8_t { Small = 1, Medium = 2, Large = 3 };

    Nesting(Parser& parser, Cost cost);
    ~Nesting() { parser_.nesting_ = outerNesting_; }
    Nesting(const Nesting&) = delete;
    Nesting& operator=(const Nesting&) = delete;

   private:
    Parser& parser_;
    uint32_t outerNesting_;
  };

  // parser.cpp: tokens, names and functions
  const Token& token() const { return lexer_.token(); }
  bool at(TokenKind kind) const { return token().kind == kind; }
  bool atWord(Atom word) const;
  bool isStrict() const { return context_->function->isStrict; }
  Offset advance();
  bool skip(TokenKind kind);
  void expect(TokenKind kind, std::string_view spelling);
  bool atStatementEnd() const;
  void expectStatementEnd();
  [[noreturn]] void failExpected(std::string_view what) const;
  void checkNotLegacyOctal(const Token& literal) const;
  void checkName(Offset offset, Atom name) const;
  void checkAssignableName(Offset offset, Atom name) const;
  Identifier* parseIdentifier();
  Identifier* parseBindingName();
  FunctionNode* parseFunction(bool isDeclaration);
  virtual FunctionNode* parseFunctionKeyword();
  void parseParametersAndBody(FunctionNode& function, const Identifier* name);
  void parseParameters(FunctionNode& function);
  virtual Identifier* parseParameter();
  void parseFunctionBody(FunctionNode& function, const Identifier* name);
  virtual void parseBody(FunctionNode& function, TokenKind terminator);
  virtual Statement* parseBodyElement();
  virtual void parseDirectives(std::vector<Statement*>& body);

  // parser_statements.cpp
  Statement* parseStatement(Placement placement);
  virtual void rejectLetDeclaration(Placement placement);
  virtual Statement* parseExpressionOrLabel(Placement placement);
  virtual void endExpressionStatement(const Expression& expression);
  Statement* parseLabelled(const Identifier& name, Placement placement);
  virtual bool needsLabelledItem(LabelledStatement& /*statement*/, Atom /*name*/,
                                 Placement /*placement*/) {
    return true;
  }
  virtual Statement* parseFunctionDeclaration(Placement placement);
  BlockStatement* parseBlock();
  VarStatement* parseVar(AllowIn allowIn);
  virtual Expression* parseInitializer(Identifier* name, AllowIn allowIn);
  Statement* parseIf();
  Statement* parseIfBody();
  Statement* parseWhile();
  Statement* parseDoWhile();
  Statement* parseFor();
  Statement* parseForIn(Offset offset, VarStatement* declaration, Expression* target);
  Statement* parseLoopBody(const Statement& loop);
  Statement* parseSwitch();
  StatementList parseCaseBody();
  Statement* parseJump();
  const Statement* parseJumpLabel(bool isContinue);
  Statement* parseReturn();
  virtual bool mayReturn() const { return !context_->function->isProgram(); }
  Statement* parseThrow();
  Statement* parseTry();
  Statement* parseWith();
  Expression* parseParenthesized();

  // parser_expressions.cpp
  Expression* parseExpression(AllowIn allowIn = AllowIn::Yes);
  Expression* parseSequence(Expression* first, AllowIn allowIn);
  Expression* parseAssignment(AllowIn allowIn = AllowIn::Yes);
  bool atAssignmentOperator() const;
  Expression* parseAssignedValue(Expression* target, Offset begin, AllowIn allowIn);
  virtual void checkTarget(const Expression& target, Offset begin);
  Expression* parseConditional(Expression* test, AllowIn allowIn);
  Expression* parseBinary(Expression* left, int minPrecedence, AllowIn allowIn);
  virtual Expression* makeBinary(Offset offset, BinaryOperator op, Expression* left,
                                 Expression* right);
  Expression* parseLogical(Expression* first, AllowIn allowIn);
  Expression* parseUnary();
  Expression* parsePrefixed();
  virtual Expression* parseLeftHandSide();
  Expression* parseNew();
  Expression* parseSuffixes(Expression* operand, bool allowsCalls);
  ExpressionList parseArguments();

  // parser_primaries.cpp
  virtual Expression* parsePrimary();
  Expression* parseAtomicExpression();
  Expression* parseVariableName();
  Expression* parseGroup();
  Expression* parseArrayLiteral();
  Expression* parseObjectLiteral();
  Property parseProperty();
  virtual bool namesPrototype(Atom name) const { return name == Atom::Proto; }
  Property parseAccessor(Property::Kind kind, Offset begin);
  Atom parsePropertyName();

  // These tell a dialect what has been parsed.
  virtual void noteCall(const CallExpression& /*call*/) {}
  // The text from `begin` up to here needs its own entry code, so nothing may jump into it.
  virtual void noteSealed(Offset /*begin*/, std::string_view /*what*/, bool /*mayBeLeft*/) {}

  AtomTable& atoms_;
  AstFactory& factory_;
  Lexer& lexer_;
  Context* context_ = nullptr;
  Offset previousEnd_ = 0;

 private:
  uint32_t nesting_ = 0;
  size_t nestingThatFits_;  // on the stack
  Poller* poller_;
};

}  // namespace jse::compiler
