#include "tools/sec/wml.h"

#include <cstdio>
#include <memory>

#include "compat/wml/compiler/compiler.h"
#include "compat/wml/core/url.h"
#include "compiler/source/decoding.h"
#include "compiler/source/source_file.h"
#include "tokfmt/reader.h"
#include "tools/common/input_file.h"
#include "tools/common/output.h"
#include "tools/common/watchdog.h"
#include "wmlscript.h"

namespace jse::tools {
namespace {

constexpr uint32 kInstructionsBetweenChecks = 64;

std::string_view wmlTextOf(wsContext context, wsvalue string) {
  return {wsValueGetString(context, string),
          static_cast<size_t>(wsValueGetLength(context, string))};
}

std::string askUser(const std::string& question) {
  writeOutput(question);
  flushOutput();
  std::string line;
  for (int c = std::getchar(); c != EOF && c != '\n'; c = std::getchar()) {
    line += static_cast<char>(c);
  }
  return line;
}

wsvalue prompt(wsContext context, wsvalue* arguments) {
  const std::string answer = askUser(std::string(wmlTextOf(context, arguments[0]))
                                         .append(" [")
                                         .append(wmlTextOf(context, arguments[1]))
                                         .append("] "));
  return answer.empty() ? wsValueAddUser(context, arguments[1])
                        : wsValueNewString(context, answer.c_str(), -1);
}

wsvalue confirm(wsContext context, wsvalue* arguments) {
  const std::string_view ok = wmlTextOf(context, arguments[1]);
  const std::string answer = askUser(std::string(wmlTextOf(context, arguments[0]))
                                         .append(" [y: ")
                                         .append(ok)
                                         .append(", n: ")
                                         .append(wmlTextOf(context, arguments[2]))
                                         .append("] "));
  return wsValueNewBool(context, answer == "y" || (!ok.empty() && answer == ok));
}

wsvalue alert(wsContext context, wsvalue* arguments) {
  writeOutput(std::string(wmlTextOf(context, arguments[0])).append("\n"));
  return nullptr;
}

// A context, and how the command is to end.
class Session {
 public:
  Session() : context_(wsNewContext(), wsDeleteContext) {
    if (context_ == nullptr) {
      throw std::bad_alloc();
    }
    wsSetContextData(context(), this);
    wsSetErrorHandler(context(), report);
  }

  wsContext context() const { return context_.get(); }
  ExitStatus status() const { return status_; }

  // Source or bytecode. It reports why if it gives null.
  script loadFile(const std::string& path, const SourceOptions& options) {
    const InputFile file(path.c_str());
    std::optional<std::vector<uint8_t>> bytecode;
    if (!file.failed()) {
      bytecode = isWmlBytecode(path) ? std::vector(file.bytes().begin(), file.bytes().end())
                                     : compileWml(path, file.bytes(), options);
    }
    if (!bytecode) {
      status_ = file.failed() ? ExitStatus::BadUsage : ExitStatus::ScriptFailed;
      return nullptr;
    }
    const std::string url = wml::Url::ofFile(path);
    wsAddResource(context(), url.c_str(), bytecode->data(), bytecode->size(), nullptr);
    return wsLoadScript(context(), url.c_str());
  }

 private:
  static wsbool report(wsContext context, char* message) {
    const bool isRefusal =
        std::string_view(message).starts_with(std::to_string(WS_ERR_VERIFICATION));
    static_cast<Session*>(wsGetContextData(context))->status_ =
        isRefusal ? ExitStatus::Refused : ExitStatus::ScriptFailed;
    reportError("%s", message);
    return False;
  }

  std::unique_ptr<wsContextHandle, void (*)(wsContext)> context_;
  ExitStatus status_ = ExitStatus::Success;
};

bool applyOptions(const RunCommand& command, wsContext context) {
  if (command.securityScript || !command.arguments.empty()) {
    reportError(command.securityScript
                    ? "--secure is not for WMLScript; use --sandbox"
                    : "give WMLScript its arguments as in 'FILE#main(1, \"two\")'");
    return false;
  }
  const int schemes = WS_SCHEME_FILE | (command.allowsHttp ? WS_SCHEME_HTTP : 0);
  if (wsSetSchemes(context, command.sandbox ? 0 : schemes) == False) {
    reportError("--http needs libcurl, which this build lacks or cannot load");
    return false;
  }
  constexpr wsDialogs kDialogs = {prompt, confirm, alert};
  wsSetDialogs(context, &kDialogs);
  if (command.heap.size) {
    wsSetMemoryLimit(context, *command.heap.size);
  }
  if (command.timeout) {
    startWatchdog(nullptr, *command.timeout);
    const auto mayContinue = [](wsContext /*context*/) -> wsbool { return !hasTimedOut(); };
    wsSetContinueHandler(context, mayContinue, kInstructionsBetweenChecks, nullptr);
  }
  return true;
}

void printResult(wsContext context, wsvalue result) {
  wsvalue text = wsConvertToString(context, result);
  writeOutput(wsValueType(context, text) == WS_VT_STRING ? wmlTextOf(context, text) : "invalid");
  writeOutput("\n");
  wsDestroyValue(context, text);
}

}  // namespace

std::optional<std::vector<uint8_t>> compileWml(const std::string& path, tokfmt::Bytes source,
                                               const SourceOptions& options) {
  const compiler::DecodedFile decoded =
      compiler::decodeFile(tokfmt::textOf(source), options.encoding);
  const compiler::SourceFile file({path, ""}, decoded.text, compiler::Encoding::Utf8);
  const auto report = [&](size_t offset, const std::string& message) {
    const auto [line, column] = file.locate(static_cast<compiler::Offset>(offset));
    writeError(compiler::Diagnostic{path, line, column, message, std::string(file.lineText(line))}
                   .render());
  };
  try {
    file.checkEncoding(decoded.fault);
    return wml::compile(decoded.text);
  } catch (const compiler::CompileError& error) {
    report(error.offset, error.message);
  } catch (const wml::Failure& failure) {
    report(failure.offset, failure.message);
  }
  return std::nullopt;
}

ExitStatus verifyWml(const std::string& path) {
  Session session;
  if (session.loadFile(path, {}) != nullptr) {
    writeOutput(path + ": ok\n");
  }
  return session.status();
}

ExitStatus runWml(const RunCommand& command) {
  const std::string place(withoutFragment(command.file));
  Session session;
  if (!applyOptions(command, session.context())) {
    return ExitStatus::BadUsage;
  }
  const bool isUrl = wml::Url::split(place).scheme && wml::Url::split(place).authority;
  if (script loaded = isUrl ? wsLoadScript(session.context(), place.c_str())
                            : session.loadFile(place, command.sourceOptions)) {
    const std::string call = place == command.file ? "#main()" : command.file.substr(place.size());
    wsvalue result = wsInterpScript(session.context(), loaded, call.c_str());
    if (session.status() == ExitStatus::Success && !hasTimedOut()) {
      printResult(session.context(), result);
    }
    wsDestroyValue(session.context(), result);
  }
  if (hasTimedOut()) {
    reportTimeout();
    return ExitStatus::ScriptFailed;
  }
  return session.status();
}

}  // namespace jse::tools
