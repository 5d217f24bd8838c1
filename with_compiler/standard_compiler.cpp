// Plugs compiler/ into the runtime. Neither of them knows the other.

#include <pthread.h>

#include <memory>
#include <new>
#include <string>
#include <variant>
#include <vector>

#include "compiler/compiler.h"
#include "compiler/source/file_system_reader.h"
#include "runtime/platform/platform.h"
#include "with_compiler/standard_tools.h"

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

compiler::LanguageOptions languageOf(Flags<LanguageOption> flags) {
  using enum LanguageOption;
  return {.requiresVarKeyword = flags.has(RequireVarKeyword),
          .requiresFunctionKeyword = flags.has(RequireFunctionKeyword),
          .defaultsToLocalVars = flags.has(DefaultLocalVars),
          .defaultsToCBehavior = flags.has(DefaultCBehavior),
          .warnsOfBadMath = flags.has(WarnBadMath),
          .convertsObjectsToBoolean = flags.has(ToBooleanObjectEval)};
}

class HostReader final : public compiler::IncludeReader {
 public:
  explicit HostReader(IncludeSource* source) : source_(source) {}

  std::variant<compiler::IncludedFile, std::string> read(std::string_view name,
                                                         std::string_view includingPath) override {
    const std::string terminatedName(name);  // the file's path may point into it
    const IncludeSource::File file =
        source_->read(terminatedName.c_str(), std::string(includingPath).c_str());
    if (file.path.empty()) {
      return std::string(file.text);
    }
    return compiler::IncludedFile{std::string(file.path), std::string(file.path),
                                  std::string(file.text)};
  }

 private:
  IncludeSource* source_;
};

struct Interrupted {};

class InterruptPoller final : public Poller {
 public:
  explicit InterruptPoller(const Attention* attention) : attention_(attention) {}

  void poll() override {
    if (attention_ != nullptr && attention_->isInterrupted()) {
      throw Interrupted();
    }
  }

 private:
  const Attention* attention_;
};

compiler::Options optionsOf(const SourceCompiler::Request& request) {
  compiler::Options options;
  options.keepSource = request.keepSource;
  options.debug = request.isForDebugging;
  options.returnsCompletion = true;
  options.displayName = request.fileName;
  options.storedName =
      request.fileName.substr(request.storesPath ? 0 : request.fileName.find_last_of('/') + 1);
  options.dialect = request.dialect;
  if (request.settings != nullptr) {
    options.language = languageOf(request.settings->language);
    for (const Definition& definition : request.settings->definitions) {
      options.definitions.push_back({std::string(definition.name),
                                     std::string(definition.replacement), definition.isPredefined});
    }
  }
  return options;
}

// All that a Result points into.
struct Output {
  compiler::Result result;
  compiler::Preprocessed preprocessed;
  std::string report;
  std::vector<Definition> definitions;
  std::vector<std::string_view> includedFiles;
};

Output runCompiler(const SourceCompiler::Request& request) {
  using Kind = SourceCompiler::Request::Kind;
  Output output;
  HostReader hostReader(request.includes);
  compiler::FileSystemReader fileReader;
  compiler::Options options = optionsOf(request);
  const auto here = reinterpret_cast<uintptr_t>(__builtin_frame_address(0));
  options.stackBytes = here - std::min(here, platform::stackLimit());
  InterruptPoller poller(request.attention);
  options.poller = &poller;
  options.preprocessed = &output.preprocessed;
  if (request.includes != nullptr) {
    options.includeReader = &hostReader;
  } else if (request.includesFiles) {
    options.includeReader = &fileReader;
  }
  if (request.kind == Kind::Script) {
    output.result = compiler::compileScript(request.source, options);
  } else if (request.kind == Kind::Function) {
    output.result = compiler::compileFunction(request.parameters, request.source, options);
  } else {
    output.result = compiler::compileEval(request.source, evalSiteOf(request), options);
  }
  return output;
}

SourceCompiler::Result resultOf(Output& output) {
  if (const auto* diagnostic = std::get_if<compiler::Diagnostic>(&output.result)) {
    output.report = diagnostic->render();
    return {.message = diagnostic->message,
            .report = output.report,
            .errorFile = diagnostic->file,
            .errorLine = diagnostic->line,
            .isOutOfStack = diagnostic->isOutOfStack};
  }
  for (const compiler::Definition& definition : output.preprocessed.definitions) {
    output.definitions.push_back({definition.name, definition.replacement, false});
  }
  output.includedFiles.assign(output.preprocessed.includedFiles.begin(),
                              output.preprocessed.includedFiles.end());
  return {.tokens = std::get<compiler::Tokens>(output.result),
          .definitions = output.definitions,
          .includedFiles = output.includedFiles};
}

// It replaces the one before. A thread_local would be destroyed before the host's atexit functions
// run, and they may compile.
Output& keepForThisThread(Output&& output) {
  static const pthread_key_t kKey = [] {
    pthread_key_t made{};
    if (pthread_key_create(&made, [](auto* kept) { delete static_cast<Output*>(kept); }) != 0) {
      throw std::bad_alloc();
    }
    return made;
  }();
  auto latest = std::make_unique<Output>(std::move(output));
  const auto* earlier = static_cast<Output*>(pthread_getspecific(kKey));
  if (pthread_setspecific(kKey, latest.get()) != 0) {
    throw std::bad_alloc();
  }
  delete earlier;
  return *latest.release();
}

class StandardCompiler final : public SourceCompiler {
 public:
  Result compile(const Request& request) override {
    // The runtime may throw past its caller, so nothing that it is given may need releasing.
    try {
      return resultOf(keepForThisThread(runCompiler(request)));
    } catch (const Interrupted&) {
      return {.message = "interrupted", .report = "interrupted"};
    } catch (const std::bad_alloc&) {
      constexpr std::string_view kMessage = "the compiler ran out of memory";
      return {.message = kMessage, .report = kMessage};
    }
  }
};

}  // namespace

SourceCompiler& standardCompiler() {
  static StandardCompiler instance;
  return instance;
}

}  // namespace jse
