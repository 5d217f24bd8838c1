#include "tools/sec/run.h"

#include <optional>
#include <string>

#include "jit/jit.h"
#include "jit/plugin_path.h"
#include "support/tuning.h"
#include "tools/common/host.h"
#include "tools/common/input_file.h"
#include "tools/common/output.h"
#include "tools/common/script.h"
#include "tools/sec/compile.h"
#include "tools/sec/wml.h"

namespace jse::tools {
namespace {

// Gives false, and reports why, if the command cannot do without a JIT that is not there.
bool startJit(const RunCommand& command, Context& cx) {
  const bool eager = command.jit == JitSetting::Eager;
  // With JSE_MIN_MEMORY there are no inline caches for it to learn from, and jit/ is not linked.
  if constexpr (tuning::kCaches) {
    if (const std::string plugin = jit::findPlugin(); !plugin.empty()) {
      // It is never stopped: endCommand() does not wait for its thread.
      jit::start(cx, {.pluginPath = plugin,
                      .mode = eager ? jit::Mode::Eager : jit::Mode::Background,
                      .log = command.jitLog,
                      .mayDestroyStatics = false});
      return true;
    }
  }
  const char* reason = !tuning::kCaches ? "this build has JSE_MIN_MEMORY"
                                        : "there is no libjse-jit.so in sec's library folder";
  if (eager) {
    reportError("--jit=eager needs the JIT plug-in, and %s", reason);
  } else if (command.jitLog) {
    reportError("the JIT is off, because %s", reason);
  }
  return !eager;
}

ExitStatus runTokenFile(const RunCommand& command, tokfmt::Bytes tokens) {
  Context& cx = startContext(command.heap);
  if (command.jit != JitSetting::Off && !startJit(command, cx)) {
    return ExitStatus::BadUsage;
  }
  // The JIT's thread may still be reading the tokens, so nothing is released.
  const Restrictions restrictions = {
      command.securityScript ? command.securityScript->c_str() : nullptr, command.sandbox,
      command.timeout};
  endCommand(runScript(cx, command.file.c_str(), tokens, command.arguments, restrictions));
}

}  // namespace

void startDefaultJit(Context& cx) {
  startJit(RunCommand(), cx);
}

ExitStatus RunCommand::execute() const {
  if (sourceOptions.isWml(withoutFragment(file))) {
    return runWml(*this);
  }
  const InputFile input(file.c_str());
  if (input.failed()) {
    return ExitStatus::BadUsage;
  }
  if (isTokenFile(file, input.bytes())) {
    return runTokenFile(*this, input.bytes());
  }
  compiler::Options options;
  options.keepSource = true;
  const std::optional<compiler::Tokens> tokens =
      compileSource(file, input.bytes(), options, sourceOptions);
  return tokens ? runTokenFile(*this, *tokens) : ExitStatus::ScriptFailed;
}

}  // namespace jse::tools
