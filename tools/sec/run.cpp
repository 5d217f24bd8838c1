#include "tools/sec/run.h"

#include <filesystem>
#include <optional>

#include "jit/jit.h"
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

ExitStatus runTokenFile(const RunCommand& command, tokfmt::Bytes tokens) {
  Context& cx = startContext();
  std::optional<jit::Jit> jit;
  if (command.jit != JitSetting::Off) {
    const fs::path plugin = pluginPath();
    const bool eager = command.jit == JitSetting::Eager;
    if (std::error_code ignored; plugin.is_absolute() && fs::exists(plugin, ignored)) {
      jit.emplace(cx, jit::Options{.pluginPath = plugin,
                                   .mode = eager ? jit::Mode::Eager : jit::Mode::Background,
                                   .log = command.jitLog});
    } else if (eager) {
      reportError("--jit=eager needs the JIT plug-in, and there is no %s", plugin.c_str());
      return ExitStatus::BadUsage;
    } else if (command.jitLog) {
      reportError("the JIT is off, because there is no %s", plugin.c_str());
    }
  }
  // The JIT's thread may still be reading the tokens, so nothing is released.
  endCommand(runScript(cx, command.file.c_str(), tokens, command.arguments));
}

}  // namespace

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
  const std::optional<compiler::Tokens> tokens = compileSource(file, input.bytes(), options);
  return tokens ? runTokenFile(*this, *tokens) : ExitStatus::ScriptFailed;
}

}  // namespace jse::tools
