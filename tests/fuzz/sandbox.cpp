#include "tests/fuzz/sandbox.h"

#include <sys/time.h>

#include <array>
#include <atomic>
#include <csignal>
#include <cstdlib>
#include <vector>

#include "runtime/api/script.h"
#include "runtime/core/conversions.h"
#include "runtime/core/properties.h"
#include "runtime/core/vm_hooks.h"
#include "runtime/dialects/scriptease/core/buffer.h"
#include "runtime/embed.h"

namespace jse::fuzz {
namespace {

using namespace std::chrono_literals;

void enableEagerJit(Context& cx) {
  if (!jseEnableJit(cx.host->link, JSE_JIT_EAGER)) {
    std::abort();
  }
}

constexpr size_t kHeapSize = size_t{1} << 20;
constexpr Conditions kWithoutJit = {kHeapSize, 10ms};
constexpr Conditions kWithJit = {kHeapSize, 100ms, enableEagerJit};
constexpr size_t kLongestTranscript = size_t{1} << 20;

std::atomic<Context*> running = nullptr;
std::atomic<bool> hasTimedOut = false;
std::string transcript;

// It goes on, so that destructors are stopped too. libFuzzer has the real-time timer.
void startTimer(std::chrono::microseconds limit) {
  std::signal(SIGVTALRM, [](int /*signal*/) {
    if (Context* cx = running) {
      hasTimedOut = true;
      cx->attention.interrupt();
    }
  });
  const timeval period = {limit / 1s, (limit % 1s).count()};
  const itimerval timer = {period, period};
  setitimer(ITIMER_VIRTUAL, &timer, nullptr);
  hasTimedOut = false;
}

void noteLine(std::string_view line) {
  if (transcript.size() < kLongestTranscript) {
    transcript.append(line).push_back('\n');
  }
}

Value require(Context& /*cx*/, const Arguments& args) {
  if (!args[0].isIdenticalTo(Value::boolean(true))) {
    std::abort();
  }
  return Value::undefined();
}

// It runs no script code.
Value noteArguments(Context& cx, const Arguments& args) {
  for (const Value argument : args.from(0)) {
    noteLine(argument.isObject() ? "object" : toString(cx, argument)->toUtf8(cx));
  }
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
constexpr auto kForAll = std::array{builtin::method("print", noteArguments, 0),
                                    builtin::method("assert", noteArguments, 0),
                                    builtin::method("assertEqual", noteArguments, 0),
                                    builtin::method("assertThrows", callIgnoringErrors, 0)};

void prepare(Context& cx, tokfmt::Bytes tokens, std::string_view input) {
  HostState& host = api::attachHost(cx);
  host.parameters.PrintErrorFunc = [](jseContext /*context*/, const jsechar* text) {
    noteLine(text);
  };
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

void runUnder(const Conditions& conditions, tokfmt::Bytes tokens, std::string_view input) {
  static std::vector<std::byte> heap;
  if (heap.size() < conditions.heapSize) {
    heap = std::vector<std::byte>(conditions.heapSize);
  }
  transcript.clear();
  Context* cx = createContext(std::span(heap).first(conditions.heapSize));
  if (cx == nullptr || !attempt(*cx, [&] { prepare(*cx, tokens, input); })) {
    std::abort();
  }
  if (conditions.startJit != nullptr) {
    conditions.startJit(*cx);
  }
  api::Script script = api::Script::ofVerified(tokens);
  script.method = JSE_INTERPRET_IN_PLACE | JSE_INTERPRET_CALL_MAIN;
  startTimer(conditions.timeLimit);
  running = cx;
  api::runScript(*cx->host, script);
  api::finishHost(*cx->host);
  running = nullptr;
  jseTerminateExternalLink(cx->host->link);
}

}  // namespace

void runInSandbox(tokfmt::Bytes tokens, std::string_view input, Jit jit) {
  runUnder(jit == Jit::Off ? kWithoutJit : kWithJit, tokens, input);
}

std::optional<std::string> transcriptOf(tokfmt::Bytes tokens, const Conditions& conditions) {
  runUnder(conditions, tokens, {});
  return hasTimedOut ? std::nullopt : std::optional(transcript);
}

}  // namespace jse::fuzz

// The collector scans the real stack, so locals must not move to a fake one.
// NOLINTNEXTLINE(bugprone-reserved-identifier, readability-identifier-naming)
extern "C" const char* __asan_default_options() {
  return "detect_stack_use_after_return=0";
}
