#pragma once

#include <memory>
#include <optional>
#include <string_view>

#include "compiler/codegen/emitter.h"
#include "compiler/scopes/resolver.h"
#include "compiler/source/source.h"
#include "compiler/syntax/parser.h"

namespace jse::compiler {

// Each dialect's version of the compiler's stages. Nothing else asks which dialect it is.

// Why this build cannot compile the dialect, if it cannot.
std::optional<std::string_view> refusalOf(tokfmt::Dialect dialect, bool isWholeProgram);
bool hasPreprocessor(tokfmt::Dialect dialect);
bool hasLanguageOptions(tokfmt::Dialect dialect);

std::unique_ptr<Lexer> makeLexer(tokfmt::Dialect dialect, std::string_view text, AtomTable& atoms);
std::unique_ptr<AstFactory> makeAstFactory(tokfmt::Dialect dialect, Arena& arena, AtomTable& atoms,
                                           bool optimizes);
std::unique_ptr<Parser> makeParser(tokfmt::Dialect dialect, const Parser::Setup& setup,
                                   const Source& source);
std::unique_ptr<Resolver> makeResolver(tokfmt::Dialect dialect, ScopeTree& tree, AtomTable& atoms,
                                       Arena& arena, bool isForDebugging);
std::unique_ptr<Emitter> makeEmitter(const FunctionNode& function, AtomTable& atoms,
                                     bool returnsCompletion, const Source& source);

}  // namespace jse::compiler
