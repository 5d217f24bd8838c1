#include "runtime/api/source.h"

#include "runtime/api/host_state.h"
#include "runtime/vm/source_compiler.h"
#include "support/options.h"

namespace jse::api {
namespace {

const char* findFile(Context& cx, jseFileFindFunc find, const char* name) {
  constexpr uint kPathSize = 4096;
  char* path = cx.heap.makeDataArray<char>(kPathSize);
  path[0] = '\0';
  if (find(cx.host, name, path, kPathSize, False) == False) {
    throwUnreadable(cx, name, "the host did not find it");
  }
  path[kPathSize - 1] = '\0';
  return path;
}

std::string_view readLines(Context& cx, jseGetSourceFunc getSource, const char* path) {
  jseToolkitAppSource file{.code = nullptr, .name = path, .lineNumber = 0, .userdata = nullptr};
  if (getSource(cx.host, &file, jseNewOpen) == False) {
    throwUnreadable(cx, path, "the host did not open it");
  }
  ByteBuffer text;
  const bool isComplete = attempt(cx, [&] {
    for (file.lineNumber++; getSource(cx.host, &file, jseGetNext) != False; file.lineNumber++) {
      const std::string_view line = file.code != nullptr ? file.code : "";
      text.append(cx, line);
      if (!line.ends_with('\n')) {
        text.append(cx, "\n");
      }
    }
  });
  getSource(cx.host, &file, jseClose);
  if (!isComplete) {
    throwOutOfMemory(cx);
  }
  return text.view();
}

}  // namespace

Source readSource(Context& cx, const char* fileName) {
  if (!options::kSourceFiles) {
    throwUnreadable(cx, fileName, "this runtime reads no files (JSE_TOOLKIT_APPSOURCE=0)");
  }
  const jseExternalLinkParameters& parameters = cx.host->parameters;
  const char* path = parameters.FileFindFunc != nullptr
                         ? findFile(cx, parameters.FileFindFunc, fileName)
                         : fileName;
  const std::string_view text = parameters.GetSourceFunc != nullptr
                                    ? readLines(cx, parameters.GetSourceFunc, path)
                                    : readFromFileSystem(cx, path);
  return {.text = text, .fileName = path};
}

void requireCompiler(Context& cx) {
  if (linkedCompiler() == nullptr || cx.compiler == nullptr) {
    throwError(cx, ErrorType::Eval,
               "There is no compiler in this runtime (JSE_COMPILER=0): it runs only tokens");
  }
}

tokfmt::Bytes compileSource(Context& cx, const Source& source, Purpose purpose) {
  requireCompiler(cx);
  cx.checkNativeStack();
  const SourceCompiler::Result result =
      cx.compiler->compile({.kind = SourceCompiler::Request::Kind::Script,
                            .source = source.text,
                            .fileName = source.fileName,
                            .keepSource = purpose == Purpose::Run});
  if (result.tokens.empty()) {
    std::string_view report = result.report;
    report.remove_suffix(report.ends_with('\n') ? 1 : 0);
    throwValue(cx, ErrorObject::make(cx, ErrorType::Syntax, String::fromUtf8(cx, report)));
  }
  return result.tokens;
}

void throwUnreadable(Context& cx, const char* path, const char* reason) {
  throwError(cx, ErrorType::Error, "Cannot read %: %",
             {String::fromUtf8(cx, path), String::fromUtf8(cx, reason)});
}

}  // namespace jse::api
