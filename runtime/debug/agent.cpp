#include "runtime/debug/agent.h"

#include <array>
#include <bit>
#include <cmath>
#include <utility>

#include "runtime/api/boundary.h"
#include "runtime/api/library.h"
#include "runtime/debug/description.h"
#include "runtime/debug/expression.h"
#include "runtime/platform/platform.h"
#include "runtime/vm/running_code.h"
#include "support/sha256.h"

namespace jse::debug {
namespace {

using api::MessageWriter;

// In milliseconds.
constexpr double kTimeBetweenPolls = 10;
constexpr double kTimeToLogIn = 10'000;
constexpr int kLongestWait = 50;

constexpr uint32_t kLargestLogin = 64;

// In a time that does not depend on where they differ.
bool isSameDigest(const Sha256Digest& expected, std::string_view given) {
  int difference = given.size() != expected.size() ? 1 : 0;
  for (size_t i = 0; i < expected.size() && i < given.size(); i++) {
    difference |= expected[i] ^ given[i];
  }
  return difference == 0;
}

}  // namespace

Agent& Agent::of(HostState& host) {
  static constexpr jseLibraryTermFunction kEnd = [](jseContext /*context*/, auto* agent) {
    static_cast<Agent*>(agent)->disconnect();
  };
  for (const api::Library* each = host.latestLibrary; each != nullptr; each = each->previous) {
    if (each->terminate == kEnd) {
      return *static_cast<Agent*>(each->data);
    }
  }
  Context& cx = host.cx;
  auto* agent = cx.heap.make<Agent>(cx);
  const api::Library library = {
      .install = [](Context&, api::Library&, Object*) {}, .terminate = kEnd, .data = agent};
  api::registerLibrary(host, library).owner = nullptr;
  api::watchScripts(host);
  agent->otherThrowObserver_ = std::exchange(cx.observeThrow, observeThrow);
  if (cx.compiler != nullptr) {
    agent->compiler_ = std::exchange(cx.compiler, agent);
  }
  return *agent;
}

SourceCompiler::Result Agent::compile(const SourceCompiler::Request& request) {
  SourceCompiler::Request changed = request;
  changed.isForDebugging = isConnected();
  return compiler_->compile(changed);
}

// If the agent itself fails, as when the heap is full, the script goes on without it.
template <typename Body>
void Agent::work(const Body& body) {
  isWorking_ = true;
  const bool hasReturned = attempt(cx_, body);
  isWorking_ = false;
  isStopped_ = false;
  if (!hasReturned && cx_.ending != Ending::None) {
    rethrow(cx_);
  }
  if (!hasReturned) {
    disconnect();
  }
}

const char* Agent::connect(platform::Socket socket, std::string_view password) {
  disconnect();
  socket_ = socket;
  bool isLoggedIn = false;
  work([&] {
    isLoggedIn = logIn(password);
    serveUntilResumed();
  });
  return isLoggedIn ? nullptr : "the debugger did not give the password";
}

bool Agent::logIn(std::string_view password) {
  const auto random = std::bit_cast<std::array<char, 16>>(
      std::array{platform::randomSeed(), platform::randomSeed()});
  const std::string_view challenge(random.data(), random.size());
  send(MessageWriter(cx_, Notice::Hello).word(kProtocolVersion).text(challenge));

  MessageReader in(receive(kLargestLogin, platform::steadyTime() + kTimeToLogIn).value_or(""));
  if (in.choice<debug::Request>() == debug::Request::Login &&
      (password.empty() || isSameDigest(sha256({challenge, password}), in.text()))) {
    send(MessageWriter(cx_, Notice::Reply));
    return true;
  }
  send(MessageWriter(cx_, Notice::Failure).text("the password is wrong"));
  disconnect();
  return false;
}

void Agent::disconnect() {
  platform::closeSocket(socket_);
  inspector_.forgetContainers();
  breakpoints_ = {};
  watches_ = {};
  step_ = {};
  errorStops_ = ErrorStops::None;
  mustPause_ = false;
}

void Agent::beforeStatement() {
  if (isConnected() && !isWorking_) {
    work([&] {
      if (const double now = platform::steadyTime(); now >= nextPoll_) {
        nextPoll_ = now + kTimeBetweenPolls;
        while (platform::waitToRead(socket_, 0)) {
          serveOne();
        }
      }
      const bool isInScript = cx_.frame != nullptr && cx_.frame->code != nullptr;
      if (const auto why = isInScript && isConnected() ? findStop(*cx_.frame) : std::nullopt) {
        stop(*why);
      }
    });
  }
  if (!isWorking_ && std::exchange(mustTerminate_, false)) {
    endScript(cx_, Ending::Stopped, Value::undefined());
  }
}

std::optional<Stop> Agent::findStop(const Frame& frame) {
  if (const std::optional<Stop> watch = watches_.check(cx_)) {
    return watch;
  }
  if (const std::optional<Stop> breakpoint = breakpoints_.check(cx_, frame)) {
    return breakpoint;
  }
  if (tokfmt::Opcode{frame.pc[-1]} == tokfmt::Opcode::Debugger) {
    return Stop{StopReason::Statement};
  }
  if (mustPause_) {
    return Stop{StopReason::Pause};
  }
  return step_.endsAt(frame) ? std::optional(Stop{StopReason::Step}) : std::nullopt;
}

void Agent::observeThrow(Context& cx) {
  Agent& agent = of(*cx.host);
  if (!agent.isWorking_) {
    agent.otherThrowObserver_(cx);
    agent.atThrow();
  }
}

void Agent::atThrow() {
  HostState& host = *cx_.host;
  if (errorStops_ == ErrorStops::None || host.isPrintingError ||
      scriptFrameFrom(cx_.frame) == nullptr ||
      (errorStops_ == ErrorStops::Uncaught && api::willBeTrapped(host))) {
    return;
  }
  const Value exception = cx_.exception;
  StackTrace* const trace = cx_.exceptionTrace;
  work([&] { stop({StopReason::Error, 0, describe(cx_, exception)}); });
  if (std::exchange(mustTerminate_, false)) {
    endScript(cx_, Ending::Stopped, Value::undefined());
  }
  cx_.exception = exception;
  cx_.exceptionTrace = trace;
}

void Agent::stop(const Stop& why) {
  mustPause_ = false;
  send(MessageWriter(cx_, Notice::Stopped).word(why.reason).word(why.id).text(why.description));
  serveUntilResumed();
}

void Agent::serveUntilResumed() {
  isStopped_ = true;
  while (isStopped_ && isConnected()) {
    serveOne();
  }
  inspector_.forgetContainers();
  watches_.refresh(cx_);
}

void Agent::serveOne() {
  MessageReader in(receive(kLargestMessage, INFINITY).value_or(""));
  const auto request = in.choice<debug::Request>();
  if (in.hasFailed()) {
    return disconnect();
  }
  if (request < debug::Request::Login) {
    return obey(request, in);
  }
  const bool hasReplied = attempt(cx_, [&] {
    MessageWriter reply(cx_, Notice::Reply);
    answer(request, in, reply);
    send(reply);
  });
  if (!hasReplied && cx_.ending != Ending::None) {
    rethrow(cx_);
  }
  if (!hasReplied) {
    send(MessageWriter(cx_, Notice::Failure).text(describe(cx_, api::takeException(cx_))));
  }
}

void Agent::obey(debug::Request request, MessageReader& in) {
  using enum debug::Request;
  switch (request) {
    case SetBreakpoints:
      return breakpoints_.replace(cx_, in);
    case SetWatches:
      return watches_.replace(cx_, in);
    case SetErrorStops:
      errorStops_ = in.choice<ErrorStops>();
      break;
    case Resume:
      isStopped_ = false;
      return step_.start(cx_, in.choice<Stepping>());
    case Pause:
      mustPause_ = !isStopped_;
      break;
    default:
      mustTerminate_ = true;
      return disconnect();
  }
}

void Agent::answer(debug::Request request, MessageReader& in, MessageWriter& out) {
  using enum debug::Request;
  // Each question has the first few of these.
  const uint32_t subject = in.word();
  const std::string_view first = in.text();
  const std::string_view second = in.text();
  switch (request) {
    case Stack:
      return inspector_.listFrames(out);
    case Scopes:
      return inspector_.listScopes(out, subject);
    case Members:
      return inspector_.listMembers(out, subject);
    case Evaluate:
      return inspector_.evaluate(out, subject, first);
    case Assign:
      return inspector_.assign(out, subject, first, second);
    case ProbeMember:
      out.word(watches_.addProbe(cx_, inspector_.findMember(subject, first)));
      break;
    case ProbeExpression:
      out.word(watches_.addProbe(cx_, bindExpression(cx_, first, inspector_.frameAt(subject))));
      break;
    default:
      throwTypeError(cx_, "The debugger has logged in already");
  }
}

void Agent::send(const MessageWriter& message) {
  if (!platform::sendAll(socket_, message.finish())) {
    disconnect();
  }
}

bool Agent::receiveBytes(std::span<char> bytes, double deadline) {
  while (!bytes.empty()) {
    cx_.checkInterrupt();
    const std::optional<size_t> count = platform::receiveSome(socket_, bytes, kLongestWait);
    if (!count || platform::steadyTime() > deadline) {
      return false;
    }
    bytes = bytes.subspan(*count);
  }
  return true;
}

std::optional<std::string_view> Agent::receive(uint32_t largest, double deadline) {
  std::array<char, kWordSize> length{};
  if (receiveBytes(length, deadline)) {
    const uint32_t size = MessageReader({length.data(), length.size()}).word();
    char* fields = size <= largest ? cx_.heap.makeDataArray<char>(size) : nullptr;
    if (fields != nullptr && receiveBytes({fields, size}, deadline)) {
      return std::string_view(fields, size);
    }
  }
  disconnect();
  return std::nullopt;
}

}  // namespace jse::debug
