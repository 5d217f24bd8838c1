#pragma once

#include <map>
#include <vector>

#include "compiler/source/source.h"
#include "compiler/syntax/parser.h"

namespace jse::compiler {

class ScriptEaseParser : public Parser {
 public:
  // The lexer's text is the source's.
  ScriptEaseParser(const Setup& setup, const Source& source) : Parser(setup), source_(source) {}

 protected:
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

  // What is gathered until the end of a function's body.
  struct Body {
    std::multimap<Atom, LabelledStatement*> allLabels;
    std::vector<Goto> gotos;
    std::vector<Seal> seals;
    std::vector<Identifier*> expressionVars;
    std::vector<Atom> implicitLocals;
    std::vector<Atom> namesWithAttributes;
  };

  Body& body() { return bodies_[context_->function]; }

  void parseBody(FunctionNode& function, TokenKind terminator) override;
  Statement* parseExpressionOrLabel(Placement placement) override;
  void checkTarget(const Expression& target, Offset begin) override;
  virtual void noteMayBeAssigned(const Expression& target);

 private:
  FunctionNode* parseFunctionKeyword() override;
  Identifier* parseParameter() override;
  Statement* parseBodyElement() override;
  bool needsLabelledItem(LabelledStatement& statement, Atom name, Placement placement) override;
  Statement* parseFunctionDeclaration(Placement placement) override;
  Expression* parseInitializer(Identifier* name, AllowIn allowIn) override;
  bool mayReturn() const override { return true; }
  Expression* makeBinary(Offset offset, BinaryOperator op, Expression* left,
                         Expression* right) override;
  Expression* parsePrimary() override;
  bool namesPrototype(Atom name) const override {
    return name == Atom::OwnPrototype || Parser::namesPrototype(name);
  }
  void noteCall(const CallExpression& call) override;
  void noteSealed(Offset begin, std::string_view what, bool mayBeLeft) override;

  LanguageOptions language() const { return source_.languageAt(token().begin); }
  bool atFunctionWithoutKeyword();
  Statement* parseFunctionWithoutKeyword();
  bool atMemberFunction();
  Statement* parseMemberFunction();
  static void makeCFunction(FunctionNode& function);
  Expression* parseAdjacentStrings();
  Expression* parseVarInExpression();
  bool atArrayInBraces();
  Expression* parseArrayInBraces();
  bool atGoto();
  Statement* parseGoto();
  bool atEndOfLabels();
  void resolveGoto(const Goto& pending);

  const Source& source_;
  std::map<const FunctionNode*, Body> bodies_;  // nothing iterates over it
};

}  // namespace jse::compiler
