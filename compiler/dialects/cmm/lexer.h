#pragma once

#include "compiler/dialects/scriptease/lexer.h"

namespace jse::compiler {

class CmmLexer final : public ScriptEaseLexer {
 public:
  CmmLexer(std::string_view text, AtomTable& atoms);

 private:
  TokenKind scanToken() override;
  Atom internName(std::string_view name) override;
  void addSourceText(std::string_view text) override;
  void scanEscape() override;
};

}  // namespace jse::compiler
