#include "tools/sec/debug/child.h"

#include <sys/prctl.h>
#include <unistd.h>

#include <atomic>
#include <csignal>
#include <cstdio>

#include "runtime/api/api_call.h"
#include "runtime/debug/agent.h"
#include "tools/common/host.h"
#include "tools/common/output.h"
#include "tools/common/script.h"

namespace jse::tools::debugger {
namespace {

// For the signal handlers.
std::atomic<Context*> runningContext = nullptr;
std::atomic<bool> isInterrupted = false;
std::atomic<bool> isReleased = false;

void interrupt(int /*signal*/) {
  if (!isReleased && !isInterrupted.exchange(true)) {
    runningContext.load()->attention.interrupt();
    alarm(kSecondsToEnd);
  }
}

void release(int /*signal*/) {
  isReleased = true;
  prctl(PR_SET_PDEATHSIG, 0);
  setsid();
}

void catchSignals(Context& cx) {
  runningContext = &cx;
  // Ctrl-C is for the debugger. Unlike ignoring it, this does not pass to programs that it starts.
  std::signal(SIGINT, [](int /*signal*/) {});
  std::signal(kReleaseSignal, release);
  // Without SA_RESTART, so that a wait for input ends.
  struct sigaction action = {};
  action.sa_handler = interrupt;
  sigaction(kInterruptSignal, &action, nullptr);
  prctl(PR_SET_PDEATHSIG, kInterruptSignal);
}

jsebool askAgent(jseContext context) {
  const api::ApiCall call(context, "MayIContinue");
  return call.run([&] {
    debug::Agent& agent = debug::Agent::of(call.host());
    if (isInterrupted) {
      // A Terminate that it has not read would end an at-exit function.
      agent.disconnect();
      call.cx().checkInterrupt();
    }
    agent.beforeStatement();
  });
}

}  // namespace

void runAsChild(platform::Socket socket, const std::string& path, tokfmt::Bytes tokens,
                std::vector<std::string> arguments) {
  std::setvbuf(stdout, nullptr, _IONBF, 0);

  Context& cx = startContext({});
  catchSignals(cx);
  bool isConnected = false;
  attempt(cx, [&] {
    HostState& host = api::attachHost(cx);
    host.parameters.MayIContinue = askAgent;
    debug::Agent& agent = debug::Agent::of(host);
    agent.setTermination(Ending::ExitAll);
    isConnected = agent.connect(socket, "") == nullptr;
  });
  std::vector<char*> words;
  words.reserve(arguments.size());
  for (std::string& argument : arguments) {
    words.push_back(argument.data());
  }
  endCommand(isConnected ? runScript(cx, path.c_str(), tokens, words) : ExitStatus::ScriptFailed);
}

}  // namespace jse::tools::debugger
