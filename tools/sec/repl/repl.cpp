#include "tools/sec/repl/repl.h"

#include <unistd.h>

#include <atomic>
#include <cerrno>
#include <csignal>
#include <cstring>

#include "runtime/core/errors.h"
#include "runtime/embed.h"
#include "tools/common/host.h"
#include "tools/common/output.h"
#include "tools/common/script.h"
#include "tools/sec/repl/display.h"
#include "tools/sec/repl/input_compiler.h"
#include "tools/sec/repl/line_reader.h"
#include "tools/sec/run.h"

namespace jse::tools {
namespace {

// Null between evaluations.
std::atomic<Context*> evaluating = nullptr;

void onInterrupt(int /*signal*/) {
  if (Context* cx = evaluating) {
    cx->attention.interrupt();
  }
}

void showUncaught(Context& cx) {
  const Value exception = cx.exception;
  std::string_view description = "a value that is too large to show";
  if (as<ErrorObject>(exception) != nullptr) {
    description = describeException(cx);
  } else {
    attempt(cx, [&] { description = display(cx, exception)->toUtf8(cx); });
  }
  writeError("Uncaught ");
  writeError(description);
  writeError("\n");
}

void evaluate(Context& cx, tokfmt::Bytes tokens) {
  evaluating = &cx;
  const bool finished = attempt(cx, [&] {
    if (const std::optional<tokfmt::Refusal> refusal = verifyTokens(cx, tokens)) {
      reportError("%s", refusal->message.data());
      return;
    }
    const Value result = runTokens(cx, tokens, TokenStorage::Copy);
    if (!result.isUndefined()) {
      writeOutput(display(cx, result)->toUtf8(cx));
      writeOutput("\n");
    }
  });
  evaluating = nullptr;
  cx.attention.endInterrupt();
  if (!finished && isExit(cx.ending)) {
    const ExitStatus status = statusOf(cx.exception);
    finishContext(cx);
    endCommand(status);
  }
  if (!finished) {
    showUncaught(cx);
  }
  flushOutput();
}

// Takes lines until they are complete or wrong, and deals with them. Gives how the last read ended.
ReadOutcome takeInput(Context& cx, LineReader& reader, InputCompiler& inputs) {
  std::string text;
  ReadOutcome outcome = reader.read("> ", text);
  while (outcome == ReadOutcome::Line) {
    const compiler::Result result = inputs.compile(text);
    const auto* error = std::get_if<compiler::Diagnostic>(&result);
    if (error == nullptr) {
      evaluate(cx, std::get<compiler::Tokens>(result));
      break;
    }
    if (error->isIncomplete) {
      outcome = reader.read("... ", text);
    }
    if (!error->isIncomplete || outcome == ReadOutcome::End) {
      writeError(error->render());
      break;
    }
  }
  return outcome;
}

}  // namespace

ExitStatus ReplCommand::execute() const {
  if (sourceOptions.namesWml || sourceOptions.dialect == tokfmt::Dialect::Cmm) {
    reportError("that dialect is compiled only as a whole program; use `sec run`");
    return ExitStatus::BadUsage;
  }
  Context& cx = startContext({});
  startDefaultJit(cx);
  const bool isReady = attempt(cx, [&] {
    defineGlobals(cx, {});
    if (sourceOptions.dialect == tokfmt::Dialect::ScriptEase) {
      loadScriptEaseLibraries(cx);
    }
  });
  if (!isReady) {
    reportUncaught(cx);
    return ExitStatus::ScriptFailed;
  }
  if (isatty(STDIN_FILENO) != 0) {
    std::signal(SIGINT, onInterrupt);
  }
  const std::unique_ptr<LineReader> reader =
      makeLineReader([&](std::string_view text) { return complete(cx, text); });
  InputCompiler inputs(sourceOptions);
  for (;;) {
    const ReadOutcome outcome = takeInput(cx, *reader, inputs);
    if (outcome == ReadOutcome::End) {
      return finishContext(cx) ? ExitStatus::Success : ExitStatus::ScriptFailed;
    }
    if (outcome == ReadOutcome::Failed) {
      reportError("cannot read standard input: %s", std::strerror(errno));
      return ExitStatus::BadUsage;
    }
  }
}

}  // namespace jse::tools
