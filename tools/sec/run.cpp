#include "tools/sec/run.h"

#include <filesystem>
#include <optional>

#include "jit/jit.h"
#include "support/options.h"
#include "tools/common/input_file.h"
#include "tools/common/output.h"
#include "tools/common/script.h"
#include "tools/sec/compile.h"

namespace jse::tools {
namespace {

namespace fs = std::filesystem;

// Relative to the executable, so that the two can be moved together.
fs::path pluginPath() {
  std::error_code ignored;
  return fs::read_symlink("/proc/self/exe", ignored).parent_path().parent_path() / "lib" /
         "libjse-jit.so";
}

// Gives false, and reports why, if the command cannot do without a JIT that is not there.
bool startJit(const RunCommand& command, Context& cx) {
  const fs::path plugin = pluginPath();
  const bool eager = command.jit == JitSetting::Eager;
  // With JSE_MIN_MEMORY there are no inline caches for it to learn from, and jit/ is not linked.
  if constexpr (!options::kMinMemory) {
    if (std::error_code ignored; plugin.is_absolute() && fs::exists(plugin, ignored)) {
      // endCommand() runs no destructors, so its thread is never waited for.
      static jit::Jit running(cx, {.pluginPath = plugin,
                                   .mode = eager ? jit::Mode::Eager : jit::Mode::Background,
                                   .log = command.jitLog});
      return true;
    }
  }
  const std::string reason =
      options::kMinMemory ? "this build has JSE_MIN_MEMORY" : "there is no " + plugin.string();
  if (eager) {
    reportError("--jit=eager needs the JIT plug-in, and %s", reason.c_str());
  } else if (command.jitLog) {
    reportError("the JIT is off, because %s", reason.c_str());
  }
  return !eager;
}

ExitStatus runTokenFile(const RunCommand& command, tokfmt::Bytes tokens) {
  Context& cx = startContext(command.heap);
  if (command.jit != JitSetting::Off && !startJit(command, cx)) {
    return ExitStatus::BadUsage;
  }
  // The JIT's thread may still be reading the tokens, so nothing is released.
  endCommand(runScript(cx, command.file.c_str(), tokens, command.arguments));
}

}  // namespace

void startDefaultJit(Context& cx) {
  startJit(RunCommand(), cx);
}

ExitStatus RunCommand::execute() const {
  const InputFile input(file.c_str());
  if (input.failed()) {
    return ExitStatus::BadUsage;
  }
  // The name counts too, so that a damaged magic number is not reported as a syntax error.
  if (tokfmt::hasMagic(input.bytes()) || file.ends_with(".jsb")) {
    return runTokenFile(*this, input.bytes());
  }
  compiler::Options options;
  options.keepSource = true;
  const std::optional<compiler::Tokens> tokens =
      compileSource(file, input.bytes(), options, sourceOptions);
  return tokens ? runTokenFile(*this, *tokens) : ExitStatus::ScriptFailed;
}

}  // namespace jse::tools
