#include "tests/fuzz/sandbox.h"

#include <sys/time.h>

#include <array>
#include <atomic>
#include <csignal>
#include <cstdlib>
#include <vector>

#include "runtime/api/script.h"
#include "runtime/core/properties.h"
#include "runtime/embed.h"

namespace jse::fuzz {
namespace {

constexpr size_t kHeapSize = size_t{1} << 20;
constexpr suseconds_t kMicrosecondsToRun = 20'000;

std::atomic<Context*> running = nullptr;

// It goes on, so that destructors are stopped too. libFuzzer has the real-time timer.
void startTimer() {
  std::signal(SIGVTALRM, [](int /*signal*/) {
    if (Context* cx = running) {
      cx->attention.interrupt();
    }
  });
  const itimerval timer = {{0, kMicrosecondsToRun}, {0, kMicrosecondsToRun}};
  setitimer(ITIMER_VIRTUAL, &timer, nullptr);
}

Value require(Context& /*cx*/, const Arguments& args) {
  if (!args[0].isIdenticalTo(Value::boolean(true))) {
    std::abort();
  }
  return Value::undefined();
}

Value ignore(Context& /*cx*/, const Arguments& /*args*/) {
  return Value::undefined();
}

constexpr auto kForDrivers = std::array{builtin::method("require", require, 1)};
constexpr auto kForAll = std::array{builtin::method("print", ignore, 0)};

void prepare(Context& cx, std::string_view input) {
  HostState& host = api::attachHost(cx);
  host.parameters.PrintErrorFunc = [](jseContext /*context*/, const jsechar* /*text*/) {};
  LoadLibrary_All(host.link);
  *jseGetServices(host.link) = {
      .ConsoleWrite = [](jseContext, jseConsoleStream, const jsechar*, ulong) {},
      .ConsoleRead = [](jseContext /*context*/) { return -1; },
      .ConsoleGetKey = [](jseContext /*context*/) { return -1; },
      .ConsoleKeyWaiting = [](jseContext /*context*/) { return 0; },
      .Interpret = nullptr,
      .Suspend = [](jseContext /*context*/, ulong /*milliseconds*/) {},
      .Spawn = nullptr,
      .GetEnvironment = nullptr,
      .EnvironmentEntry = nullptr,
      .PutEnvironment = nullptr};
  host.extras().baseSecurity = addSecurity(cx, nullptr, {});
  host.extras().baseSecurity->guardsScriptFunctions = false;
  defineProperties(cx, cx.global(), kForAll);
  if (input.data() != nullptr) {
    defineProperties(cx, cx.global(), kForDrivers);
    defineValue(cx, cx.global(), PropertyKey::fromText(cx, "input"), String::fromUtf8(cx, input));
  }
}

}  // namespace

void runInSandbox(tokfmt::Bytes tokens, std::string_view input) {
  static std::vector<std::byte> heap(kHeapSize);
  Context* cx = createContext(heap);
  if (cx == nullptr || !attempt(*cx, [&] { prepare(*cx, input); })) {
    std::abort();
  }
  api::Script script = api::Script::ofVerified(tokens);
  script.method = JSE_INTERPRET_IN_PLACE | JSE_INTERPRET_CALL_MAIN;
  startTimer();
  running = cx;
  api::runScript(*cx->host, script);
  api::finishHost(*cx->host);
  running = nullptr;
  jseTerminateExternalLink(cx->host->link);
}

}  // namespace jse::fuzz
