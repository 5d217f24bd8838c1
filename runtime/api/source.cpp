#include "runtime/api/source.h"

#include <algorithm>

#include "runtime/api/host_call.h"
#include "runtime/api/wide/callbacks.h"
#include "runtime/core/callout.h"
#include "runtime/core/rewording.h"
#include "runtime/dialects/scriptease/core/dialect_state.h"
#include "runtime/dialects/scriptease/vm/variables.h"
#include "support/paths.h"

namespace jse::api {
namespace {

// Joins a file's lines. Empty ones stand for those that the host skips, so that the compiler counts
// as the host does.
class NumberedLines {
 public:
  void append(Context& cx, uint number, std::string_view line) {
    const bool isContinued = text().ends_with("\\\n") || text().ends_with("\\\r\n");
    for (; next_ < number && number <= kLastChosenNumber && !isContinued; next_++) {
      text_.append(cx, "\n");
    }
    line.remove_suffix(line.ends_with('\n') ? 1 : 0);
    text_.append(cx, line);
    text_.append(cx, "\n");
    next_ += 1 + static_cast<uint>(std::ranges::count(line, '\n'));
  }

  std::string_view text() const { return text_.view(); }

 private:
  // Each skipped line takes a byte.
  static constexpr uint kLastChosenNumber = 1'000'000;

  ByteBuffer text_;
  uint next_ = 1;
};

std::string_view readLines(Context& cx, jseGetSourceFunc getSource, const char* path) {
  jseToolkitAppSource file{.code = nullptr, .name = path, .lineNumber = 0, .userdata = nullptr};
  const auto ask = [&](jseToolkitAppSourceFlags flag) {
    jsebool answer = False;
    callHost(cx, [&] { answer = getSource(cx.host->link, &file, flag); });
    return answer != False;
  };
  if (!ask(jseNewOpen)) {
    throwUnreadable(cx, path, "the host did not open it");
  }
  NumberedLines lines;
  const bool isComplete = attempt(cx, [&] {
    for (file.lineNumber++; ask(jseGetNext); file.lineNumber++) {
      lines.append(cx, file.lineNumber, file.code != nullptr ? file.code : "");
    }
  });
  ask(jseClose);
  if (!isComplete) {
    throwOutOfMemory(cx);
  }
  return lines.text();
}

void noteFileName(HostState& host, std::string_view path) {
  HeapVector<char*>& names = host.extras().fileNames;
  if (std::ranges::find(names, path) == names.end()) {
    names.push(host.cx.heap, const_cast<char*>(joinText(host.cx, {path}).data()));
  }
}

// For a host that has a say in what files there are.
class HostIncludes final : public IncludeSource {
 public:
  explicit HostIncludes(Context& cx) : cx_(cx) {}

  File read(const char* name, const char* /*includingPath*/) override {
    if (!options::kInclude) {
      return {};
    }
    // The compiler's error says it all, so no callback hears of this one.
    const auto observer = std::exchange(cx_.observeThrow, nullptr);
    if (!attempt(cx_, [&] { latest_ = readSource(cx_, name); })) {
      const bool isOutOfMemory = takeException(cx_).isIdenticalTo(cx_.outOfMemoryError);
      latest_ = {.text = isOutOfMemory ? "out of memory" : "the host did not give it",
                 .fileName = {}};
    }
    cx_.observeThrow = observer;
    return {latest_.fileName, latest_.text};
  }

 private:
  Context& cx_;
  Source latest_;
};

tokfmt::Dialect dialectOf(const HostState& host, const Source& source) {
  const bool isCmm = host.dialect == jseDialectDefault ? hasCmmExtension(source.fileName)
                                                       : host.dialect == jseDialectCmm;
  if (options::kCmm && isCmm) {
    return tokfmt::Dialect::Cmm;
  }
  const bool isStandard = host.dialect == jseDialectDefault ? source.fileName.ends_with(".js")
                                                            : host.dialect == jseDialectJavaScript;
  return isStandard || !options::kScriptEase ? tokfmt::Dialect::Js : tokfmt::Dialect::ScriptEase;
}

void encloseInFrame(SourceCompiler::Request& request, const Frame& frame) {
  if (options::kScriptEase && frame.code->has(Trait::Dialect)) {
    request.kind = SourceCompiler::Request::Kind::Eval;
    request.dialect = tokfmt::Dialect::ScriptEase;
    request.file = &frame.code->unit->file();
    request.scope = scriptease::scopeAt(frame).type;
  }
}

// The report is the place, "error", the message and an excerpt; or else the message alone.
std::string_view rewordReport(Context& cx, const SourceCompiler::Result& result) {
  constexpr std::string_view kLabel = ": error: ";
  const std::string_view report = result.report;
  const auto reworded = [&](std::string_view text) {
    return inHostsWords(cx, String::fromUtf8(cx, text))->toUtf8(cx, String::Surrogates::Keep);
  };
  const size_t label = report.find(kLabel, result.errorFile.size());
  if (label == std::string_view::npos) {
    return reworded(report);
  }
  // The host may compile, which ends `result`.
  const std::string_view place = joinText(cx, {report.substr(0, label)});
  const size_t messageEnd = std::min(label + kLabel.size() + result.message.size(), report.size());
  const std::string_view excerpt = joinText(cx, {{report.begin() + messageEnd, report.end()}});
  const std::string_view message = reworded(result.message);
  return joinText(cx, {place, ": ", reworded("error"), ": ", message, excerpt});
}

[[noreturn]] void throwSyntaxError(HostState& host, const SourceCompiler::Result& result) {
  Context& cx = host.cx;
  const SourcePlace place = {String::fromUtf8(cx, result.errorFile), result.errorLine};
  std::string_view report =
      options::kResources && hostRewords(cx) ? rewordReport(cx, result) : result.report;
  report.remove_suffix(report.ends_with('\n') ? 1 : 0);
  ErrorObject* error = ErrorObject::make(cx, ErrorType::Syntax, String::fromUtf8(cx, report));
  host.extras().syntaxError = error;
  host.extras().syntaxErrorPlace = place;
  throwValue(cx, error);
}

}  // namespace

const char* findFile(Context& cx, const char* name, FileKind kind) {
  constexpr uint kPathSize = 4096;
  const jseFileFindFunc find = fileFindFuncOf(*cx.host);
  if (find == nullptr) {
    return name;
  }
  char* path = cx.heap.makeDataArray<char>(kPathSize);
  path[0] = '\0';
  jsebool isFound = False;
  callHost(
      cx, [&] { isFound = find(cx.host->link, name, path, kPathSize, kind == FileKind::Library); });
  if (isFound == False) {
    throwUnreadable(cx, name, "the host did not find it");
  }
  path[kPathSize - 1] = '\0';
  return path;
}

Source readSource(Context& cx, const char* fileName) {
  if (!options::kSourceFiles) {
    throwUnreadable(cx, fileName, "this runtime reads no files (JSE_TOOLKIT_APPSOURCE=0)");
  }
  const jseGetSourceFunc getSource = getSourceFuncOf(*cx.host);
  const char* path = findFile(cx, fileName, FileKind::Source);
  const std::string_view text =
      getSource != nullptr ? readLines(cx, getSource, path) : readFromFileSystem(cx, path);
  noteFileName(*cx.host, path);
  return {.text = text, .fileName = path};
}

SourceSettings& sourceSettingsOf(HostState& host) {
  constexpr int kLanguageShift = 8;
  static_assert(jseOptRequireVarKeyword >> kLanguageShift ==
                    static_cast<int>(LanguageOption::RequireVarKeyword) &&
                jseOptToBooleanObjectEval >> kLanguageShift ==
                    static_cast<int>(LanguageOption::ToBooleanObjectEval));
  SourceSettings*& settings = dialectState(host.cx).sourceSettings;
  if (settings == nullptr) {
    settings = host.cx.heap.make<SourceSettings>();
  }
  settings->language = static_cast<LanguageOption>(host.parameters.options >> kLanguageShift);
  return *settings;
}

void addDefinition(HostState& host, const Definition& definition) {
  Context& cx = host.cx;
  HeapVector<Definition>& all = sourceSettingsOf(host).definitions;
  const Definition copy = {joinText(cx, {definition.name}), joinText(cx, {definition.replacement}),
                           definition.isPredefined};
  Definition* old = std::ranges::find(all, copy.name, &Definition::name);
  if (old == all.end()) {
    all.push(cx.heap, copy);
  } else if (copy.isPredefined || !old->isPredefined) {
    *old = copy;
  }
}

tokfmt::Bytes compileSource(Context& cx, const Source& source, Purpose purpose) {
  SourceCompiler& compiler = requireCompiler(cx);
  cx.checkNativeStack();
  HostState& host = *cx.host;
  HostIncludes includes(cx);
  const bool mayInclude = options::kInclude && source.mayInclude;
  const bool hasCallbacks =
      host.parameters.FileFindFunc != nullptr || host.parameters.GetSourceFunc != nullptr;
  SourceCompiler::Request request = {
      .kind = SourceCompiler::Request::Kind::Script,
      .source = source.text,
      .fileName = source.fileName,
      .keepSource = purpose == Purpose::Run,
      .dialect = dialectOf(host, source),
      .settings = options::kScriptEase ? &sourceSettingsOf(host) : nullptr,
      .includes = mayInclude && hasCallbacks ? &includes : nullptr,
      .includesFiles = mayInclude && options::kSourceFiles,
      .storesPath = purpose == Purpose::Run};
  if (source.localFrame != nullptr) {
    encloseInFrame(request, *source.localFrame);
  }
  const SourceCompiler::Result result = compiler.compile(request);
  if (result.isOutOfStack) {
    throwStackOverflow(cx);
  }
  if (result.tokens.empty()) {
    throwSyntaxError(host, result);
  }
  for (const std::string_view path : result.includedFiles) {
    noteFileName(host, path);
  }
  for (const Definition& definition : result.definitions) {
    if (purpose == Purpose::Run) {
      addDefinition(host, definition);
    }
  }
  return result.tokens;
}

void throwUnreadable(Context& cx, const char* path, const char* reason) {
  throwError(cx, ErrorType::Error, "Cannot read %: %",
             {String::fromUtf8(cx, path), String::fromUtf8(cx, reason)});
}

}  // namespace jse::api
