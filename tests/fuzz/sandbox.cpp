#include "tests/fuzz/sandbox.h"

#include <sys/time.h>

#include <array>
#include <atomic>
#include <csignal>
#include <cstdlib>
#include <vector>

#include "runtime/api/script.h"
#include "runtime/core/properties.h"
#include "runtime/core/vm_hooks.h"
#include "runtime/dialects/scriptease/core/buffer.h"
#include "runtime/embed.h"

namespace jse::fuzz {
namespace {

constexpr size_t kHeapSize = size_t{1} << 20;
constexpr suseconds_t kMicrosecondsToRun = 10'000;
constexpr suseconds_t kMicrosecondsToRunWithJit = 100'000;

std::atomic<Context*> running = nullptr;

// It goes on, so that destructors are stopped too. libFuzzer has the real-time timer.
void startTimer(suseconds_t microseconds) {
  std::signal(SIGVTALRM, [](int /*signal*/) {
    if (Context* cx = running) {
      cx->attention.interrupt();
    }
  });
  const itimerval timer = {{0, microseconds}, {0, microseconds}};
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

Value callIgnoringErrors(Context& cx, const Arguments& args) {
  for (const Value argument : args.from(0)) {
    if (!attempt(cx, [&] { call(cx, argument, Value::undefined()); }) &&
        cx.ending != Ending::None) {
      rethrow(cx);
    }
  }
  return Value::undefined();
}

constexpr auto kForDrivers = std::array{builtin::method("require", require, 1)};
// With these, our script tests run as they are.
constexpr auto kForAll =
    std::array{builtin::method("print", ignore, 0), builtin::method("assert", ignore, 0),
               builtin::method("assertEqual", ignore, 0),
               builtin::method("assertThrows", callIgnoringErrors, 0)};

void prepare(Context& cx, tokfmt::Bytes tokens, std::string_view input) {
  HostState& host = api::attachHost(cx);
  host.parameters.PrintErrorFunc = [](jseContext /*context*/, const jsechar* /*text*/) {};
  // This takes longer than most inputs do.
  if ((tokfmt::TokenFile(tokens.data()).features() & bitOf(tokfmt::Feature::ScriptEase)) != 0) {
    LoadLibrary_All(host.link);
  }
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
    defineValue(cx, cx.global(), PropertyKey::fromText(cx, "inputBytes"),
                Buffer::make(cx, {reinterpret_cast<const uint8_t*>(input.data()), input.size()}));
  }
}

}  // namespace

void runInSandbox(tokfmt::Bytes tokens, std::string_view input, Jit jit) {
  static std::vector<std::byte> heap(kHeapSize);
  Context* cx = createContext(heap);
  if (cx == nullptr || !attempt(*cx, [&] { prepare(*cx, tokens, input); })) {
    std::abort();
  }
  if (jit == Jit::Eager && !jseEnableJit(cx->host->link, JSE_JIT_EAGER)) {
    std::abort();
  }
  api::Script script = api::Script::ofVerified(tokens);
  script.method = JSE_INTERPRET_IN_PLACE | JSE_INTERPRET_CALL_MAIN;
  startTimer(jit == Jit::Off ? kMicrosecondsToRun : kMicrosecondsToRunWithJit);
  running = cx;
  api::runScript(*cx->host, script);
  api::finishHost(*cx->host);
  running = nullptr;
  jseTerminateExternalLink(cx->host->link);
}

}  // namespace jse::fuzz

// The collector scans the real stack, so locals must not move to a fake one.
// NOLINTNEXTLINE(bugprone-reserved-identifier, readability-identifier-naming)
extern "C" const char* __asan_default_options() {
  return "detect_stack_use_after_return=0";
}
