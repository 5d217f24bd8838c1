#pragma once

#include <cstdint>
#include <map>
#include <string_view>
#include <vector>

#include "compiler/ast.h"
#include "compiler/ast_factory.h"
#include "compiler/cmm_names.h"
#include "compiler/lexer.h"
#include "compiler/source.h"
#include "support/poller.h"

namespace jse::compiler {

// A recursive-descent parser for ES5, ScriptEase and Cmm. It reports every early error but those
// about conflicting declarations, which are the resolver's. Its bound on nesting protects the later
// passes too.
class Parser {
 public:
  // Any dialect but the standard one needs the source, whose text is `text`.
  Parser(std::string_view text, AtomTable& atoms, AstFactory& factory, size_t stackBytes,
         tokfmt::Dialect dialect = tokfmt::Dialect::Js, const Source* source = nullptr,
         Poller* poller = nullptr);

  FunctionNode* parseProgram(FunctionKind kind, bool isStrict);

  // A program whose one statement is a function expression. The function's parameter list must
  // close at `parametersEnd`, so that neither it nor the body can reach into the other.
  FunctionNode* parseDynamicFunction(Offset parametersEnd);

 private:
  enum class AllowIn : bool { No, Yes };
  // Where a statement stands, which decides whether it may be a declaration.
  enum class Placement : uint8_t { InList, LabelledInList, Nested };

  struct Label {
    Atom name;
    const Statement* statement;
    Offset bodyBegin;       // past any further labels
    const Statement* loop;  // null unless it labels a loop
  };

  struct Goto {
    JumpStatement* jump;
    const Identifier* label;
  };

  // A stretch of text that a goto may not enter.
  struct Seal {
    Offset begin;
    Offset end;
    std::string_view what;
    bool mayBeLeft;
  };

  // What `break`, `continue` and `return` can refer to in the function being parsed.
  struct Context {
    FunctionNode* function = nullptr;
    std::vector<Label> labels;
    const Statement* breakTarget = nullptr;
    const Statement* continueTarget = nullptr;

    // Only for ScriptEase.
    std::multimap<Atom, LabelledStatement*> allLabels;
    std::vector<Goto> gotos;
    std::vector<Seal> seals;
    std::vector<Identifier*> expressionVars;
    std::vector<Atom> implicitLocals;
    std::vector<Atom> namesWithAttributes;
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
  void parseParametersAndBody(FunctionNode& function, const Identifier* name);
  void parseParameters(FunctionNode& function);
  void parseFunctionBody(FunctionNode& function, const Identifier* name);
  void parseBody(FunctionNode& function, TokenKind terminator);
  void parseDirectives(std::vector<Statement*>& body);

  // parser_statements.cpp
  Statement* parseStatement(Placement placement);
  void rejectLetDeclaration(Placement placement);
  Statement* parseExpressionOrLabel(Placement placement);
  Statement* parseLabelled(const Identifier& name, Placement placement);
  Statement* parseFunctionDeclaration(Placement placement);
  BlockStatement* parseBlock();
  VarStatement* parseVar(AllowIn allowIn);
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
  void checkTarget(const Expression& target, Offset begin);
  Expression* parseConditional(Expression* test, AllowIn allowIn);
  Expression* parseBinary(Expression* left, int minPrecedence, AllowIn allowIn);
  Expression* parseLogical(Expression* first, AllowIn allowIn);
  Expression* parseUnary();
  Expression* parsePrefixed();
  Expression* parseNew();
  Expression* parseSuffixes(Expression* operand, bool allowsCalls);
  ExpressionList parseArguments();

  // parser_primaries.cpp
  Expression* parsePrimary();
  Expression* parseAtomicExpression();
  Expression* parseVariableName();
  Expression* parseGroup();
  Expression* parseArrayLiteral();
  bool atArrayInBraces();
  Expression* parseArrayInBraces();
  Expression* parseObjectLiteral();
  Property parseProperty();
  Property parseAccessor(Property::Kind kind, Offset begin);
  Atom parsePropertyName();

  // parser_scriptease.cpp
  bool isScriptEase() const { return dialect_ != tokfmt::Dialect::Js; }  // Cmm too
  LanguageOptions language() const;
  bool atFunctionWithoutKeyword();
  Statement* parseFunctionWithoutKeyword();
  bool atMemberFunction();
  Statement* parseMemberFunction();
  static void makeCFunction(FunctionNode& function);
  Expression* parseAdjacentStrings();
  Expression* parseVarInExpression();
  Expression* parseMemberInitializer(Identifier* name, AllowIn allowIn);
  void noteMayBeAssigned(const Expression& target);
  void noteCall(const Expression& callee, ExpressionList arguments);
  bool atGoto();
  Statement* parseGoto();
  bool atEndOfLabels();
  void seal(Offset begin, std::string_view what, bool mayBeLeft = true);
  void resolveGoto(const Goto& pending);
  void finishScriptEaseBody(FunctionNode& function);

  // parser_cmm.cpp
  bool isCmm() const { return dialect_ == tokfmt::Dialect::Cmm; }
  Expression* parseCmmPrimary();
  Expression* parseCmmInteger();
  Expression* parseCmmText();
  Expression* parseCmmInitializer();
  Expression* parseCmmName();
  Expression* parseCmmSuffixes(Expression* operand);
  Expression* cmmLiteral(tokfmt::Operation operation, Expression* content);

  tokfmt::Dialect dialect_;
  const Source* source_;
  AtomTable& atoms_;
  AstFactory& factory_;
  Lexer lexer_;
  CmmNames cmmNames_;
  Context* context_ = nullptr;
  Offset previousEnd_ = 0;
  Offset statementBegin_ = 0;  // of the latest that is an expression or a label
  uint32_t nesting_ = 0;
  size_t nestingThatFits_;  // on the stack
  Poller* poller_;
};

}  // namespace jse::compiler
