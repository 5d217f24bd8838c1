#include "runtime/debug/agent.h"

#include <utility>

#include "runtime/api/boundary.h"
#include "runtime/api/library.h"
#include "runtime/core/unwinding.h"
#include "runtime/debug/description.h"
#include "runtime/platform/platform.h"
#include "runtime/vm/running_code.h"

namespace jse::debug {
namespace {

using api::MessageWriter;

constexpr double kTimeBetweenPolls = 10;  // in milliseconds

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
  const bool hasReturned = tryCatch(cx_, body, [&] {
    isWorking_ = false;
    isStopped_ = false;
  });
  if (!hasReturned) {
    disconnect();
  }
}

const char* Agent::connect(platform::Socket socket, std::string_view password) {
  disconnect();
  const char* fault = "there is no memory";
  work([&] {
    fault = connection_.open(socket, password);
    serveUntilResumed();
  });
  return fault;
}

void Agent::disconnect() {
  connection_.close();
  fileNames_ = {};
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
        while (connection_.hasMessage()) {
          serveOne();
        }
      }
      const bool isInScript = cx_.frame != nullptr && cx_.frame->code != nullptr;
      if (isInScript && isConnected() && !connection_.hasOldDebugger()) {
        announceFiles(*cx_.frame->code->unit);
      }
      if (const auto why = isInScript && isConnected() ? findStop(*cx_.frame) : std::nullopt) {
        stop(*why);
      }
    });
  }
  if (!isWorking_) {
    endScriptIfTold();
  }
}

void Agent::endScriptIfTold() {
  if (std::exchange(mustTerminate_, false)) {
    endScript(cx_, termination_, Value::undefined());
  }
}

// Only the debugger can tell which of its files a name means, and so which breakpoints are there.
void Agent::announceFiles(const Unit& unit) {
  const std::span<const std::string_view> names = fileNames_.addFrom(cx_, unit);
  if (names.empty()) {
    return;
  }
  MessageWriter notice(cx_, Notice::Files);
  for (const std::string_view name : names) {
    notice.text(name);
  }
  send(notice);
  awaitsBreakpoints_ = true;
  while (awaitsBreakpoints_ && isConnected()) {
    serveOne();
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
      scriptFrameFrom(cx_.frame) == nullptr) {
    return;
  }
  const bool isCaught = api::willBeTrapped(host);
  if (isCaught && errorStops_ == ErrorStops::Uncaught) {
    return;
  }
  const Value exception = cx_.exception;
  StackTrace* const trace = cx_.exceptionTrace;
  work([&] { stop({StopReason::Error, isCaught ? 0 : kUncaught, describe(cx_, exception)}); });
  endScriptIfTold();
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
  MessageReader in(connection_.receive());
  const auto request = in.choice<debug::Request>();
  if (in.hasFailed()) {
    return disconnect();
  }
  if (request < debug::Request::Login || request == debug::Request::GoOn) {
    return obey(request, in);
  }
  const bool hasReplied = tryCatch(cx_, [&] {
    MessageWriter reply(cx_, Notice::Reply);
    answer(request, in, reply);
    send(reply);
  });
  if (!hasReplied) {
    send(MessageWriter(cx_, Notice::Failure).text(describe(cx_, api::takeException(cx_))));
  }
}

void Agent::obey(debug::Request request, MessageReader& in) {
  using enum debug::Request;
  switch (request) {
    case SetBreakpoints:
      return breakpoints_.replace(
          cx_, in, connection_.hasOldDebugger() ? FileMatch::BaseName : FileMatch::Exact);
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
    case GoOn:
      awaitsBreakpoints_ = false;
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
    case Peek:
      return inspector_.peek(out, subject, first);
    case Assign:
      return inspector_.assign(out, subject, first, second);
    case ProbeMember:
      out.word(watches_.addProbe(cx_, inspector_.findMember(subject, first)));
      break;
    case ProbeExpression:
      out.word(watches_.addProbe(cx_, inspector_.bind(subject, first)));
      break;
    default:
      throwTypeError(cx_, "The debugger has logged in already");
  }
}

void Agent::send(const MessageWriter& message) {
  connection_.send(message);
  if (!isConnected()) {
    disconnect();
  }
}

}  // namespace jse::debug
