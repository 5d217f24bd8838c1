#include "tools/sec/debug/session.h"

#include <poll.h>

#include <array>

#include "runtime/debug/address.h"
#include "runtime/debug/statements.h"
#include "support/message.h"
#include "support/sha256.h"
#include "tools/sec/debug/failure.h"

namespace jse::tools::debugger {
namespace {

using debug::Notice;
using debug::Request;

template <typename Field>
std::string encodeField(const Field& field) {
  if constexpr (std::is_convertible_v<Field, std::string_view>) {
    return encodeField(field.size()).append(field);
  } else {
    return std::string(EncodedWord(static_cast<uint32_t>(field)).bytes());
  }
}

template <typename... Fields>
std::string encode(const Fields&... fields) {
  return (encodeField(fields) + ...);
}

Row takeRow(MessageReader& in) {
  return {std::string(in.text()), std::string(in.text()), std::string(in.text()),
          ContainerId{in.word()}};
}

Row rowIn(const std::string& reply) {
  MessageReader in(reply);
  return takeRow(in);
}

std::vector<Row> rowsIn(const std::string& reply) {
  std::vector<Row> rows;
  for (MessageReader in(reply); in.hasMore();) {
    rows.push_back(takeRow(in));
  }
  return rows;
}

platform::Socket waitForHost(const Attach& attach) {
  const std::optional<debug::Address> address = debug::Address::parse(attach.address);
  if (!address) {
    throw Failure("the address must be PORT, HOST or HOST:PORT, not " + attach.address);
  }
  const std::string host = address->host.data();
  platform::OpenedSocket listener = platform::listenAt(host.c_str(), address->port);
  if (listener.error != nullptr) {
    throw Failure("cannot listen at " + host + ":" + std::to_string(address->port) + ": " +
                  listener.error);
  }
  attach.onListening(host + ":" + std::to_string(platform::portOf(listener.socket)));
  platform::OpenedSocket accepted;
  while (accepted.socket == platform::Socket::None && accepted.error == nullptr) {
    std::array<pollfd, 2> inputs = {
        {{static_cast<int>(listener.socket), POLLIN, 0}, {attach.cancellation, POLLIN, 0}}};
    poll(inputs.data(), inputs.size(), platform::kForEver);
    accepted = inputs[1].revents != 0 ? platform::OpenedSocket{.error = "the wait was cancelled"}
                                      : platform::acceptFrom(listener.socket, 0);
  }
  platform::closeSocket(listener.socket);
  if (accepted.error != nullptr) {
    throw Failure(std::string("no host has connected: ") + accepted.error);
  }
  return accepted.socket;
}

}  // namespace

void Session::launch(const Launch& launch) {
  leave(Leaving::Terminate);
  tokens_ = sources_.load(launch.program);
  debuggee_ = std::make_unique<Debuggee>(launch, tokens_);
  logIn("");
}

void Session::attach(const Attach& attach) {
  leave(Leaving::Detach);
  tokens_.clear();
  debuggee_ = std::make_unique<Debuggee>(waitForHost(attach));
  try {
    logIn(attach.password);
  } catch (const Failure&) {
    debuggee_.reset();
    throw;
  }
}

void Session::logIn(const std::string& password) {
  const std::string hello = receiveReply(Notice::Hello);
  MessageReader in(hello);
  if (const uint32_t version = in.word(); version != debug::kProtocolVersion) {
    throw Failure("the host speaks version " + std::to_string(version) +
                  " of the debugger's protocol, and sec version " +
                  std::to_string(debug::kProtocolVersion));
  }
  const Sha256Digest proof = sha256({in.text(), password});
  ask(encode(Request::Login, std::string_view(proof.data(), proof.size())));
  sendBreakpoints();
  setErrorStops(errorStops_);
}

void Session::leave(Leaving leaving) {
  // A child is simply killed.
  if (leaving == Leaving::Terminate && tokens_.empty()) {
    tell(encode(Request::Terminate));
  }
  debuggee_.reset();
  isRunning_ = false;
  stack_.reset();
}

void Session::tell(const std::string& fields) {
  if (debuggee_ != nullptr) {
    debuggee_->send(fields);
  }
}

std::string Session::receiveReply(Notice expected) {
  const std::optional<std::string> message = debuggee_->receive();
  MessageReader in(message ? std::string_view(*message) : "");
  const auto notice = in.choice<Notice>();
  if (notice == Notice::Failure) {
    throw Failure(std::string(in.text()));
  }
  if (in.hasFailed() || notice != expected) {
    // So that the next wait tells of its end.
    isRunning_ = true;
    throw Failure("the script has ended");
  }
  return message->substr(kWordSize);
}

void Session::requireStopped() const {
  if (debuggee_ == nullptr || isRunning_) {
    throw Failure(debuggee_ == nullptr ? "no script is running" : "the script has not stopped");
  }
}

std::string Session::ask(const std::string& fields) {
  requireStopped();
  debuggee_->send(fields);
  return receiveReply(Notice::Reply);
}

Breakpoint Session::addBreakpoint(const std::string& file, uint32_t line,
                                  const std::string& condition) {
  const std::optional<uint32_t> effective =
      tokens_.empty() ? line
                      : debug::lineWithStatement(tokfmt::TokenFile(tokens_.data()), file, line);
  // The script may yet load a file that its tokens do not know.
  if (!effective && debug::lineWithStatement(tokfmt::TokenFile(tokens_.data()), file, 1)) {
    throw Failure("there is no statement from line " + std::to_string(line) + " on");
  }
  std::string tokens =
      condition.empty() ? "" : sources_.compileExpression(condition, sources_.dialectOf(file));
  sources_.notePath(file);
  breakpoints_.push_back(
      {BreakpointId{++breakpointsMade_}, file, effective.value_or(line), std::move(tokens)});
  sendBreakpoints();
  return breakpoints_.back();
}

void Session::removeBreakpoints(const std::function<bool(const Breakpoint&)>& isDoomed) {
  std::erase_if(breakpoints_, isDoomed);
  sendBreakpoints();
}

void Session::sendBreakpoints() {
  std::string fields = encode(Request::SetBreakpoints);
  for (const Breakpoint& each : breakpoints_) {
    fields += encode(each.id, each.file, each.line, each.condition);
  }
  tell(fields);
}

void Session::setWatches(const std::vector<Watch>& watches) {
  std::string fields = encode(Request::SetWatches);
  for (const Watch& watch : watches) {
    fields += encode(watch.probe, watch.trigger);
  }
  tell(fields);
}

void Session::setErrorStops(debug::ErrorStops stops) {
  errorStops_ = stops;
  tell(encode(Request::SetErrorStops, stops));
}

void Session::resume(debug::Stepping stepping) {
  requireStopped();
  tell(encode(Request::Resume, stepping));
  isRunning_ = true;
  stack_.reset();
}

void Session::pause() {
  tell(encode(Request::Pause));
}

std::optional<Event> Session::waitForEvent(int other) {
  if (!debuggee_->wait(other)) {
    return std::nullopt;
  }
  const std::string message = debuggee_->receive().value_or("");
  MessageReader in(message);
  isRunning_ = false;
  if (in.choice<Notice>() == Notice::Stopped) {
    return Event{.reason = in.choice<debug::StopReason>(),
                 .id = in.word(),
                 .description = std::string(in.text())};
  }
  Event end = {.hasEnded = true, .exitStatus = debuggee_->exitStatus()};
  leave(Leaving::Detach);
  return end;
}

const std::vector<StackFrame>& Session::stack() {
  if (!stack_) {
    const std::string reply = ask(encode(Request::Stack));
    stack_.emplace();
    for (MessageReader in(reply); in.hasMore();) {
      stack_->push_back({std::string(in.text()), std::string(in.text()), in.word(), in.word(),
                         in.word() != 0 ? tokfmt::Dialect::ScriptEase : tokfmt::Dialect::Js});
    }
  }
  return *stack_;
}

std::string Session::compile(FrameId frame, const std::string& expression) {
  const auto number = static_cast<size_t>(frame);
  return sources_.compileExpression(
      expression, number < stack().size() ? stack()[number].dialect : tokfmt::Dialect::Js);
}

std::vector<Row> Session::scopes(FrameId frame) {
  return rowsIn(ask(encode(Request::Scopes, frame)));
}

std::vector<Row> Session::members(ContainerId container) {
  return rowsIn(ask(encode(Request::Members, container)));
}

Row Session::evaluate(FrameId frame, const std::string& expression) {
  return rowIn(ask(encode(Request::Evaluate, frame, compile(frame, expression))));
}

Row Session::assign(ContainerId container, const std::string& name, const std::string& expression) {
  return rowIn(
      ask(encode(Request::Assign, container, name, compile(FrameId::Innermost, expression))));
}

ProbeId Session::probe(ContainerId container, const std::string& name) {
  return ProbeId{MessageReader(ask(encode(Request::ProbeMember, container, name))).word()};
}

ProbeId Session::probe(FrameId frame, const std::string& expression) {
  const std::string reply =
      ask(encode(Request::ProbeExpression, frame, compile(frame, expression)));
  return ProbeId{MessageReader(reply).word()};
}

}  // namespace jse::tools::debugger
