// The parser's tokens, pragmas, functions and statements.

#include "compat/wml/compiler/parser.h"

#include <algorithm>
#include <utility>

#include "compat/wml/compiler/compiler.h"

namespace jse::wml {
namespace {

constexpr uint32_t kMaxNesting = 400;
constexpr size_t kMaxQuotedLength = 40;
constexpr size_t kMaxSourceSize = size_t{16} << 20;

}  // namespace

std::vector<uint8_t> compile(std::string_view source) {
  if (source.size() > kMaxSourceSize) {
    throw Failure{WS_ERR_LIMIT, "the source is larger than 16 MiB"};
  }
  return Parser(source).parseUnit();
}

void checkArgumentCount(std::string_view function, size_t wanted, size_t given, size_t offset) {
  if (wanted != given) {
    throw Failure{WS_ERR_ARGUMENT_COUNT,
                  std::string(function) + " takes " + std::to_string(wanted) + " arguments, not " +
                      std::to_string(given),
                  offset};
  }
}

Parser::Nesting::Nesting(Parser& parser) : parser_(parser) {
  if (++parser.nesting_ > kMaxNesting) {
    throw Failure{WS_ERR_LIMIT, "the code is nested too deeply", parser.token_.offset};
  }
}

bool Parser::skip(std::string_view spelling) {
  const bool isThere = at(spelling);
  if (isThere) {
    advance();
  }
  return isThere;
}

void Parser::expect(std::string_view spelling) {
  if (!skip(spelling)) {
    failExpected(std::string("'").append(spelling).append("'"));
  }
}

std::string_view Parser::takeName() {
  const std::string_view name = token_.spelling;
  if (token_.kind != Token::Kind::Name) {
    failExpected("a name");
  }
  advance();
  return name;
}

Text Parser::takeString() {
  if (token_.kind != Token::Kind::String) {
    failExpected("a string");
  }
  return std::exchange(token_, lexer_.next()).text;
}

void Parser::failExpected(std::string_view what) const {
  std::string message = std::string("expected ").append(what);
  if (token_.kind == Token::Kind::End) {
    message += " but the input ends";
  } else if (token_.kind != Token::Kind::String && token_.spelling.size() <= kMaxQuotedLength) {
    message.append(token_.kind == Token::Kind::Keyword ? " but found the keyword '"
                                                       : " but found '");
    message.append(token_.spelling).append("'");
  }
  throw Failure{WS_ERR_SYNTAX, message, token_.offset};
}

void Parser::failName(size_t offset, std::string_view name, std::string_view fault) {
  throw Failure{WS_ERR_NAME, std::string("'").append(name).append("' ").append(fault), offset};
}

Bytes Parser::parseUnit() {
  while (skip("use")) {
    parsePragma();
    expect(";");
  }
  do {
    parseFunction();
  } while (token_.kind != Token::Kind::End);
  resolveCalls();
  return assembler_.finish(functions_);
}

void Parser::parsePragma() {
  if (skip("url")) {
    const size_t offset = token_.offset;
    const std::string_view name = takeName();
    if (!urls_.emplace(name, takeString()).second) {
      failName(offset, name, "already stands for a URL");
    }
  } else if (at("access")) {
    parseAccess();
  } else if (skip("meta")) {
    parseMeta();
  } else {
    failExpected("'url', 'access' or 'meta'");
  }
}

void Parser::parseAccess() {
  const size_t offset = token_.offset;
  if (std::exchange(hasAccess_, true)) {
    throw Failure{WS_ERR_SYNTAX, "a script can have only one 'use access'", offset};
  }
  advance();
  if (!at("domain") && !at("path")) {
    failExpected("'domain' or 'path'");
  }
  for (const auto& [word, kind] :
       {std::pair("domain", PragmaKind::AccessDomain), std::pair("path", PragmaKind::AccessPath)}) {
    if (skip(word)) {
      assembler_.addPragma(kind, std::array{assembler_.string(takeString(), offset)}, offset);
    }
  }
}

// Bytecode has only what is for the user agent.
void Parser::parseMeta() {
  const size_t offset = token_.offset;
  const bool isForAgent = skip("user");
  if (isForAgent) {
    expect("agent");
  } else if (skip("http")) {
    expect("equiv");
  } else if (!skip("name")) {
    failExpected("'name', 'http equiv' or 'user agent'");
  }
  std::vector<uint32_t> constants;
  for (int i = 0; i < 2 || (i == 2 && !at(";")); i++) {
    const Text text = takeString();
    constants.push_back(isForAgent ? assembler_.string(text, offset) : 0);
  }
  if (isForAgent) {
    assembler_.addPragma(
        constants.size() == 2 ? PragmaKind::AgentProperty : PragmaKind::AgentPropertyWithScheme,
        constants, offset);
  }
}

void Parser::parseFunction() {
  FunctionDraft draft;
  draft.isExtern = skip("extern");
  expect("function");
  draft.offset = token_.offset;
  draft.name = takeName();
  if (std::ranges::count(functions_, draft.name, &FunctionDraft::name) != 0) {
    failName(draft.offset, draft.name, "is already a function");
  }
  if (functions_.size() == UINT8_MAX || draft.name.size() > UINT8_MAX) {
    throw Failure{WS_ERR_LIMIT,
                  "a script can have at most 255 functions, with names of at most 255 letters",
                  draft.offset};
  }
  functions_.push_back(draft);
  expect("(");
  if (!at(")")) {
    do {
      declareVariable();
    } while (skip(","));
  }
  expect(")");
  function().argumentCount = function().variables.size();
  parseBlock();
  function().emit(Op::ReturnEmpty);
  skip(";");
}

void Parser::resolveCalls() {
  for (FunctionDraft& caller : functions_) {
    for (Instruction& instruction : caller.code) {
      if (instruction.op != Op::Call) {
        continue;
      }
      const LocalCall& call = calls_[instruction.operands[0]];
      const auto callee = std::ranges::find(functions_, call.name, &FunctionDraft::name);
      if (callee == functions_.end()) {
        failName(call.offset, call.name, "is not a function of this script");
      }
      checkArgumentCount(call.name, callee->argumentCount, call.argumentCount, call.offset);
      instruction.operands[0] = callee - functions_.begin();
    }
  }
}

uint32_t Parser::declareVariable() {
  const size_t offset = token_.offset;
  const std::string_view name = takeName();
  std::vector<std::string_view>& variables = function().variables;
  if (std::ranges::count(variables, name) != 0) {
    failName(offset, name, "is already declared in this function");
  }
  if (variables.size() == kMaxVariables ||
      variables.size() - function().argumentCount == UINT8_MAX) {
    throw Failure{WS_ERR_LIMIT,
                  "a function can have at most 255 arguments or variables, and 256 in all", offset};
  }
  variables.push_back(name);
  return variables.size() - 1;
}

void Parser::parseStatement() {
  const Nesting nesting(*this);
  if (at("{")) {
    parseBlock();
    return;
  }
  if (at("if")) {
    parseIf();
    return;
  }
  if (at("while") || at("for")) {
    parseLoop();
    return;
  }
  if (skip("var")) {
    parseDeclarations();
  } else if (at("break") || at("continue")) {
    parseJump();
  } else if (skip("return")) {
    const bool hasValue = !at(";");
    if (hasValue) {
      parseExpression();
    }
    function().emit(hasValue ? Op::Return : Op::ReturnEmpty);
  } else if (!at(";")) {
    parseExpression();
    function().emit(Op::Pop);
  }
  expect(";");
}

void Parser::parseBlock() {
  expect("{");
  while (!at("}") && token_.kind != Token::Kind::End) {
    parseStatement();
  }
  expect("}");
}

void Parser::parseDeclarations() {
  do {
    const uint32_t variable = declareVariable();
    if (skip("=")) {
      parseAssignment();
      function().emit(Op::StoreVariable, variable);
    }
  } while (skip(","));
}

// A chain of `else if` is not nesting.
void Parser::parseIf() {
  const Label end = function().newLabel();
  bool hasElse = true;
  while (hasElse && skip("if")) {
    const Label next = function().newLabel();
    expect("(");
    parseExpression();
    expect(")");
    function().emitJump(Op::JumpUnlessTrue, next);
    parseStatement();
    hasElse = skip("else");
    if (hasElse) {
      function().emitJump(Op::Jump, end);
    }
    function().bind(next);
  }
  if (hasElse) {
    parseStatement();
  }
  function().bind(end);
}

// The step of a `for` stays where it is written, and the body jumps back to it.
void Parser::parseLoop() {
  const bool isFor = at("for");
  const Label test = function().newLabel();
  Loop loop = {test, function().newLabel()};
  advance();
  expect("(");
  if (isFor) {
    if (skip("var")) {
      parseDeclarations();
    } else if (!at(";")) {
      parseExpression();
      function().emit(Op::Pop);
    }
    expect(";");
  }
  function().bind(test);
  if (!isFor || !at(";")) {
    parseExpression();
    function().emitJump(Op::JumpUnlessTrue, loop.end);
  }
  if (isFor) {
    expect(";");
  }
  if (isFor && !at(")")) {
    const Label body = function().newLabel();
    loop.next = function().newLabel();
    function().emitJump(Op::Jump, body);
    function().bind(loop.next);
    parseExpression();
    function().emit(Op::Pop);
    function().emitJump(Op::Jump, test);
    function().bind(body);
  }
  expect(")");
  loops_.push_back(loop);
  parseStatement();
  loops_.pop_back();
  function().emitJump(Op::Jump, loop.next);
  function().bind(loop.end);
}

void Parser::parseJump() {
  if (loops_.empty()) {
    throw Failure{WS_ERR_SYNTAX, std::string(token_.spelling) + " must be inside a loop",
                  token_.offset};
  }
  function().emitJump(Op::Jump, at("break") ? loops_.back().end : loops_.back().next);
  advance();
}

}  // namespace jse::wml
