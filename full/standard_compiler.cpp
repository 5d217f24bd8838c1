// Plugs compiler/ into the runtime. Neither of them knows the other.

#include <new>
#include <string>
#include <variant>

#include "compiler/compiler.h"
#include "runtime/vm/source_compiler.h"

namespace jse {
namespace {

compiler::EvalSite evalSiteOf(const SourceCompiler::Request& request) {
  compiler::EvalSite site;
  site.strict = request.strict;
  for (tokfmt::ScopeIndex index = request.scope; index != tokfmt::ScopeIndex::None;) {
    tokfmt::Cursor cursor =
        request.file->item(tokfmt::SectionId::Scopes, static_cast<uint32_t>(index));
    const tokfmt::ScopeRecord scope(cursor);
    std::vector<compiler::OuterVariable>& variables = site.scopes.emplace_back(scope.size);
    for (size_t slot = 0; !cursor.atEnd(); slot++) {
      const tokfmt::ScopeVariable variable(cursor);
      variables[slot] = {variable.kind, std::string(request.file->string(variable.name))};
    }
    index = scope.parent;
  }
  return site;
}

compiler::Result runCompiler(const SourceCompiler::Request& request) {
  using Kind = SourceCompiler::Request::Kind;
  compiler::Options options;
  options.keepSource = request.keepSource;
  options.returnsCompletion = true;
  options.displayName = request.kind == Kind::Script ? request.fileName : "<eval>";
  options.storedName = options.displayName.substr(options.displayName.find_last_of('/') + 1);
  switch (request.kind) {
    case Kind::Script:
      return compiler::compileScript(request.source, options);
    case Kind::Function:
      return compiler::compileFunction(request.parameters, request.source, options);
    default:
      return compiler::compileEval(request.source, evalSiteOf(request), options);
  }
}

class StandardCompiler final : public SourceCompiler {
 public:
  Result compile(const Request& request) override {
    // The runtime may throw past its caller, so nothing that it is given may need releasing.
    static thread_local compiler::Result latest;
    static thread_local std::string report;
    try {
      latest = runCompiler(request);
      if (const auto* tokens = std::get_if<compiler::Tokens>(&latest)) {
        return {.tokens = *tokens};
      }
      const auto& diagnostic = std::get<compiler::Diagnostic>(latest);
      report = diagnostic.render();
      return {.message = diagnostic.message, .report = report};
    } catch (const std::bad_alloc&) {
      constexpr std::string_view kMessage = "the compiler ran out of memory";
      return {.message = kMessage, .report = kMessage};
    }
  }
};

}  // namespace

SourceCompiler* linkedCompiler() {
  static StandardCompiler instance;
  return &instance;
}

}  // namespace jse
