#include "tools/sec/debug/child.h"

#include <sys/prctl.h>

#include <csignal>
#include <cstdio>

#include "runtime/api/api_call.h"
#include "runtime/debug/agent.h"
#include "tools/common/host.h"
#include "tools/common/output.h"
#include "tools/common/script.h"

namespace jse::tools::debugger {
namespace {

jsebool askAgent(jseContext context) {
  const api::ApiCall call(context, "MayIContinue");
  return call.run([&] { debug::Agent::of(call.host()).beforeStatement(); });
}

}  // namespace

void runAsChild(platform::Socket socket, const std::string& path, tokfmt::Bytes tokens,
                std::vector<std::string> arguments) {
  prctl(PR_SET_PDEATHSIG, SIGKILL);
  // Ctrl-C is for the debugger. Unlike ignoring it, this does not pass to programs that it starts.
  std::signal(SIGINT, [](int /*signal*/) {});
  std::setvbuf(stdout, nullptr, _IONBF, 0);

  Context& cx = startContext({});
  bool isConnected = false;
  attempt(cx, [&] {
    HostState& host = api::attachHost(cx);
    host.parameters.MayIContinue = askAgent;
    isConnected = debug::Agent::of(host).connect(socket, "") == nullptr;
  });
  std::vector<char*> words;
  words.reserve(arguments.size());
  for (std::string& argument : arguments) {
    words.push_back(argument.data());
  }
  endCommand(isConnected ? runScript(cx, path.c_str(), tokens, words) : ExitStatus::ScriptFailed);
}

}  // namespace jse::tools::debugger
