// Ending the script, and running commands.

#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#include <cstdlib>

#include "runtime/api/at_exit.h"
#include "runtime/core/string_builder.h"
#include "runtime/dialects/scriptease/core/security.h"
#include "runtime/dialects/scriptease/libs/clib/arguments.h"
#include "runtime/dialects/scriptease/libs/clib/format.h"
#include "runtime/dialects/scriptease/libs/clib/stream.h"
#include "runtime/dialects/scriptease/libs/clib/tables.h"
#include "runtime/vm/running_code.h"
#include "runtime/vm/stack_trace.h"

namespace jse::libs::clib {
namespace {

Value exitScript(Context& cx, const Arguments& args) {
  const Value status = Value::int32(toInt32(cx, args[0]));
  flushAllStreams(cx);
  endScript(cx, Ending::Exit, status);
}

// To end the scripts that started this one, a script needs its security manager's leave.
Value abortScript(Context& cx, const Arguments& args) {
  const bool endsAll = toBoolean(args[0]);
  if (endsAll) {
    checkCall(cx, args);
  }
  endScript(cx, endsAll ? Ending::ExitAll : Ending::Exit, Value::int32(EXIT_FAILURE));
}

Value assertTrue(Context& cx, const Arguments& args) {
  if (toBoolean(args[0])) {
    return Value::undefined();
  }
  StringBuilder line(cx);
  line.append("Assertion failed");
  const Frame* caller = scriptFrameFrom(cx.frame);
  if (const auto place = caller != nullptr ? placeOf(cx, *caller) : std::nullopt) {
    line.append(" at ");
    line.append(place->file);
    line.append(':');
    line.appendNumber(place->line);
  }
  line.append('\n');
  standardStream(cx, Standard::Error).writeText(cx, line.view());
  endScript(cx, Ending::Exit, Value::int32(EXIT_FAILURE));
}

Value addExitFunction(Context& cx, const Arguments& args) {
  api::callAtExit(*cx.host, callbackArgument(cx, args, 0));
  return Value::int32(0);
}

// Unlike C's system(), this follows freopen, and leaves the host's signal handlers alone. It gives
// an error number.
int startShell(const ClibState& clib, const char* command, pid_t& child) {
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  for (int descriptor = STDIN_FILENO; descriptor <= STDERR_FILENO; descriptor++) {
    const Stream* stream = clib.standardStreams[static_cast<size_t>(descriptor)];
    if (stream != nullptr && stream->kind == Stream::Kind::File) {
      posix_spawn_file_actions_adddup2(&actions, fileno(stream->file), descriptor);
    }
  }
  // A host may ignore these, but programs expect to be ended by them.
  sigset_t signals;
  sigemptyset(&signals);
  sigaddset(&signals, SIGPIPE);
  sigaddset(&signals, SIGXFSZ);
  posix_spawnattr_t attributes;
  posix_spawnattr_init(&attributes);
  posix_spawnattr_setsigdefault(&attributes, &signals);
  posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETSIGDEF);

  const std::array<const char*, 4> words = {"sh", "-c", command, nullptr};
  const int error = posix_spawn(&child, "/bin/sh", &actions, &attributes,
                                const_cast<char* const*>(words.data()), environ);
  posix_spawnattr_destroy(&attributes);
  posix_spawn_file_actions_destroy(&actions);
  return error;
}

// As a shell reports it.
int waitForStatus(Context& cx, pid_t child) {
  constexpr int kSignalBase = 128;
  int status = 0;
  while (waitpid(child, &status, 0) < 0) {
    if (errno != EINTR) {
      return noteFailure(cx, -1);
    }
  }
  return WIFEXITED(status) ? WEXITSTATUS(status) : kSignalBase + WTERMSIG(status);
}

// ([P_SWAP,] format, values...)
Value runCommand(Context& cx, const Arguments& args) {
  const uint32_t first = args[0].isNumber() && args.count() > 1 ? 1 : 0;
  for (const Value argument : args.from(first)) {
    if (argument.isString() || currentSecurity(cx) != nullptr) {
      systemText(cx, argument);  // which refuses what could mislead a guard
    }
  }
  const std::span<const Value> values = args.from(first + 1);
  const char* command =
      systemText(cx, formatText(cx, cStringArgument(cx, args, first), values,
                                values.empty() ? IfMissing::KeepText : IfMissing::Throw));
  flushAllStreams(cx);
  pid_t child = 0;
  if (const int error = startShell(state(cx), command, child); error != 0) {
    state(cx).errorNumber = error;
    return Value::int32(-1);
  }
  return Value::int32(waitForStatus(cx, child));
}

constexpr std::array kAllExecutionFunctions = {
    secure("exit", exitScript, 0),     secure("abort", abortScript, 0),
    secure("assert", assertTrue, 1),   secure("atexit", addExitFunction, 1),
    insecure("system", runCommand, 1),
};
constexpr auto kExecutionFunctions = builtIn("CLIB", kAllExecutionFunctions);

}  // namespace

Functions executionFunctions() {
  return kExecutionFunctions.span();
}

}  // namespace jse::libs::clib
