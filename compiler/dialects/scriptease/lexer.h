#pragma once

#include "compiler/syntax/lexer.h"

namespace jse::compiler {

class ScriptEaseLexer : public Lexer {
 public:
  ScriptEaseLexer(std::string_view text, AtomTable& atoms);

 protected:
  ScriptEaseLexer(std::string_view text, AtomTable& atoms, std::span<const Keyword> keywords)
      : Lexer(text, atoms, keywords) {}

  TokenKind scanToken() override;
  Atom internName(std::string_view name) override;
  void scanEscape() override;

 private:
  void scanBackQuotedString();
};

}  // namespace jse::compiler
