#include "compiler/stages.h"

#include "compiler/dialects/cmm/emitter.h"
#include "compiler/dialects/cmm/lexer.h"
#include "compiler/dialects/cmm/parser.h"
#include "compiler/dialects/scriptease/ast_factory.h"
#include "compiler/dialects/scriptease/cfunction_emitter.h"
#include "compiler/dialects/scriptease/resolver.h"
#include "support/options.h"

namespace jse::compiler {
namespace {

using tokfmt::Dialect;

bool isCmm(Dialect dialect) {
  return options::kCmm && dialect == Dialect::Cmm;
}

bool isScriptEaseOrCmm(Dialect dialect) {
  return options::kScriptEase && dialect != Dialect::Js;
}

template <typename Standard, typename ScriptEase, typename Cmm = ScriptEase, typename... Arguments>
std::unique_ptr<Standard> makeStage(Dialect dialect, Arguments&&... arguments) {
  if (isCmm(dialect)) {
    return std::make_unique<Cmm>(std::forward<Arguments>(arguments)...);
  }
  if (isScriptEaseOrCmm(dialect)) {
    return std::make_unique<ScriptEase>(std::forward<Arguments>(arguments)...);
  }
  return std::make_unique<Standard>(std::forward<Arguments>(arguments)...);
}

}  // namespace

std::optional<std::string_view> refusalOf(Dialect dialect, bool isWholeProgram) {
  if (dialect == Dialect::ScriptEase && !options::kScriptEase) {
    return "this build has no ScriptEase (JSE_SCRIPTEASE=0)";
  }
  if (dialect == Dialect::Cmm && !options::kCmm) {
    return "this build has no Cmm (JSE_CMM=0)";
  }
  if (dialect == Dialect::Cmm && !isWholeProgram) {
    return "Cmm is compiled only as a whole program";
  }
  return std::nullopt;
}

bool hasPreprocessor(Dialect dialect) {
  return isScriptEaseOrCmm(dialect);
}

bool hasLanguageOptions(Dialect dialect) {
  return dialect == Dialect::ScriptEase;
}

std::unique_ptr<Lexer> makeLexer(Dialect dialect, std::string_view text, AtomTable& atoms) {
  return makeStage<Lexer, ScriptEaseLexer, CmmLexer>(dialect, text, atoms);
}

std::unique_ptr<AstFactory> makeAstFactory(Dialect dialect, Arena& arena, AtomTable& atoms,
                                           bool optimizes) {
  // Cmm's arithmetic is not the standard one.
  const bool foldsConstants = optimizes && !isCmm(dialect);
  return makeStage<AstFactory, ScriptEaseAstFactory>(dialect, arena, atoms, foldsConstants);
}

std::unique_ptr<Parser> makeParser(Dialect dialect, const Parser::Setup& setup,
                                   const Source& source) {
  if (isCmm(dialect)) {
    return std::make_unique<CmmParser>(setup, source);
  }
  if (isScriptEaseOrCmm(dialect)) {
    return std::make_unique<ScriptEaseParser>(setup, source);
  }
  return std::make_unique<Parser>(setup);
}

std::unique_ptr<Resolver> makeResolver(Dialect dialect, ScopeTree& tree, AtomTable& atoms,
                                       Arena& arena, bool isForDebugging) {
  return makeStage<Resolver, ScriptEaseResolver>(dialect, tree, atoms, arena, isForDebugging);
}

std::unique_ptr<Emitter> makeEmitter(const FunctionNode& function, AtomTable& atoms,
                                     bool returnsCompletion, const Source& source) {
  if (isCmm(function.dialect)) {
    return std::make_unique<CmmEmitter>(function, atoms, returnsCompletion, source);
  }
  if (options::kCFunctions && function.convention == tokfmt::Convention::C) {
    return std::make_unique<CFunctionEmitter>(function, atoms, returnsCompletion, source);
  }
  if (isScriptEaseOrCmm(function.dialect)) {
    return std::make_unique<ScriptEaseEmitter>(function, atoms, returnsCompletion, source);
  }
  return std::make_unique<Emitter>(function, atoms, returnsCompletion);
}

}  // namespace jse::compiler
