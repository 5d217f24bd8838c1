// Usage: run-each PLUGIN|off FILE...
//
// Runs each script in a context of its own, with the eager JIT and its log or with no JIT, and then
// writes a form feed to both streams. One process for many scripts loads LLVM only once.

#include <span>
#include <string_view>

#include "jit/jit.h"
#include "runtime/api/script.h"
#include "runtime/embed.h"
#include "tools/common/host.h"
#include "tools/common/output.h"

namespace jse::tools {
namespace {

void run(const char* plugin, const char* path) {
  Context& cx = startContext({});
  if (plugin != nullptr) {
    jit::start(cx, {.pluginPath = plugin, .mode = jit::Mode::Eager, .log = true});
  }
  if (!attempt(cx, [&] { defineGlobals(cx, {}); })) {
    endCommand(ExitStatus::ScriptFailed);
  }
  api::runScript(*cx.host, api::Script::of(path, nullptr, nullptr));
  jseTerminateExternalLink(cx.host->link);
  writeOutput("\f");
  writeError("\f");
}

}  // namespace
}  // namespace jse::tools

int main(int argc, char** argv) {
  using namespace jse::tools;
  startCommand("run-each");
  if (argc < 2) {
    endCommand(ExitStatus::BadUsage);
  }
  for (const char* path : std::span(argv + 2, argv + argc)) {
    run(std::string_view(argv[1]) == "off" ? nullptr : argv[1], path);
  }
  endCommand(ExitStatus::Success);
}
