#pragma once

#include <map>
#include <string_view>
#include <vector>

#include "compat/wml/compiler/assembler.h"
#include "compat/wml/compiler/lexer.h"

namespace jse::wml {

// Emits instructions as it reads, in one pass. Its methods throw a Failure.
class Parser {
 public:
  explicit Parser(std::string_view source) : lexer_(source), token_(lexer_.next()) {}

  Bytes parseUnit();

 private:
  struct Loop {
    Label next;
    Label end;
  };

  // The function may come later.
  struct LocalCall {
    std::string_view name;
    size_t offset;
    uint32_t argumentCount;
  };

  // Counts one level of recursion for as long as it lives.
  class Nesting {
   public:
    explicit Nesting(Parser& parser);
    ~Nesting() { parser_.nesting_--; }
    Nesting(const Nesting&) = delete;
    Nesting& operator=(const Nesting&) = delete;

   private:
    Parser& parser_;
  };

  // parser.cpp: tokens, pragmas, functions and statements
  FunctionDraft& function() { return functions_.back(); }
  bool at(std::string_view spelling) const { return token_.spelling == spelling; }
  void advance() { token_ = lexer_.next(); }
  bool skip(std::string_view spelling);
  void expect(std::string_view spelling);
  std::string_view takeName();
  Text takeString();
  [[noreturn]] void failExpected(std::string_view what) const;
  [[noreturn]] static void failName(size_t offset, std::string_view name, std::string_view fault);
  void parsePragma();
  void parseAccess();
  void parseMeta();
  void parseFunction();
  void resolveCalls();
  uint32_t declareVariable();
  void parseStatement();
  void parseBlock();
  void parseDeclarations();
  void parseIf();
  void parseLoop();
  void parseJump();

  // parser_expressions.cpp
  void parseExpression();
  void parseAssignment();
  void parseConditional();
  void parseBinary(int lowestPrecedence);
  void parseUnary();
  void parsePrimary();
  void parseNumber(bool isNegative);
  void parseCall();
  void parseLibraryCall(std::string_view library, size_t offset);
  uint32_t parseArguments();
  uint32_t takeVariable();

  Lexer lexer_;
  Token token_;
  Assembler assembler_;
  std::map<std::string_view, Text> urls_;
  bool hasAccess_ = false;
  std::vector<FunctionDraft> functions_;
  std::vector<LocalCall> calls_;  // until resolveCalls(), a Call has its place here as its operand
  std::vector<Loop> loops_;
  uint32_t nesting_ = 0;
};

// Throws unless the two counts are equal.
void checkArgumentCount(std::string_view function, size_t wanted, size_t given, size_t offset);

}  // namespace jse::wml
