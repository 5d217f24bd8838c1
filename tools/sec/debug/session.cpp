#include "tools/sec/debug/session.h"

#include <algorithm>
#include <map>
#include <sstream>

#include "runtime/debug/statements.h"
#include "support/message.h"
#include "tools/sec/debug/failure.h"
#include "tools/sec/debug/side_effects.h"

namespace jse::tools::debugger {
namespace {

using debug::Notice;
using debug::Request;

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

std::optional<Row> rowNamed(const std::vector<Row>& rows, const std::string& name) {
  const auto row = std::ranges::find(rows, name, &Row::name);
  return row != rows.end() ? std::optional(*row) : std::nullopt;
}

}  // namespace

void Session::launch(const Launch& launch) {
  leave();
  listener_.reset();
  tokens_ = sources_.load(launch.program);
  debuggee_ = std::make_unique<Debuggee>(launch, tokens_);
  begin();
}

void Session::attach(const Attach& attach) {
  if (attach.credentials.mustBeMutual && attach.credentials.password.empty()) {
    throw Failure("a mutual login needs a password: set JSE_DEBUG_PASSWORD");
  }
  leave();
  tokens_.clear();
  sources_.finder().startWithHost();
  if (listener_ == nullptr || !listener_->wasOpenedAt(attach.address)) {
    listener_.reset();
    listener_ = std::make_unique<Listener>(attach.address);
  }
  Peer host = listener_->waitForHost(attach);
  if (!host.hasProved && !attach.credentials.password.empty()) {
    attach.tellUser(
        std::string(host.isOld ? "The host has the old login" : "The host has no password") +
        ": it has not proved who it is, and the connection is not encrypted");
  }
  debuggee_ = std::make_unique<Debuggee>(std::move(host));
  begin();
}

void Session::begin() {
  sendBreakpoints();
  setErrorStops(errorStops_);
}

std::optional<int> Session::terminate() {
  const std::optional<int> status = debuggee_ != nullptr ? debuggee_->terminate() : std::nullopt;
  forgetScript();
  return status;
}

void Session::detach() {
  if (debuggee_ != nullptr) {
    debuggee_->release();
  }
  forgetScript();
}

void Session::leave() {
  if (tokens_.empty()) {
    detach();
  } else {
    terminate();
  }
}

void Session::forgetScript() {
  debuggee_.reset();
  isRunning_ = false;
  stack_.reset();
}

void Session::tell(const std::string& fields) {
  if (debuggee_ != nullptr) {
    debuggee_->send(fields);
  }
}

void Session::requireStopped() const {
  if (debuggee_ == nullptr || isRunning_) {
    throw Failure(debuggee_ == nullptr ? "no script is running" : "the script has not stopped");
  }
}

std::string Session::ask(const std::string& fields) {
  requireStopped();
  debuggee_->send(fields);
  const std::string message = debuggee_->receive().value_or("");
  MessageReader in(message);
  const auto notice = in.choice<Notice>();
  if (notice == Notice::Failure) {
    throw Failure(std::string(in.text()));
  }
  if (notice != Notice::Reply) {
    // So that the next wait tells of its end.
    isRunning_ = true;
    throw Failure("the script has ended");
  }
  return message.substr(kWordSize);
}

uint32_t Session::effectiveLine(const std::string& file, uint32_t line) {
  SourceFinder& finder = sources_.finder();
  const std::vector<std::string> names = finder.namesOf(file);
  const auto other = std::ranges::find_if(names, [&](const std::string& name) {
    return finder.pathOf(name) != finder.pathOf(names.front());
  });
  if (other != names.end()) {
    throw Failure(file + " could be " + names.front() + " or " + *other);
  }
  // The script may yet load a file that its tokens do not know.
  if (tokens_.empty() || names.empty()) {
    return line;
  }
  const tokfmt::TokenFile tokens(tokens_.data());
  const std::optional<uint32_t> effective = debug::lineWithStatement(tokens, {names.front()}, line);
  if (!effective && debug::lineWithStatement(tokens, {names.front()}, 1)) {
    throw Failure("there is no statement from line " + std::to_string(line) + " on");
  }
  return effective.value_or(line);
}

Breakpoint Session::addBreakpoint(const std::string& file, uint32_t line,
                                  const std::string& condition) {
  sources_.finder().addHint(file);
  const uint32_t effective = effectiveLine(file, line);
  std::string tokens =
      condition.empty() ? "" : sources_.compileExpression(condition, sources_.dialectOf(file));
  breakpoints_.push_back({BreakpointId{++breakpointsMade_}, file, effective, std::move(tokens)});
  sendBreakpoints();
  return breakpoints_.back();
}

void Session::removeBreakpoints(const std::function<bool(const Breakpoint&)>& isDoomed) {
  std::erase_if(breakpoints_, isDoomed);
  sendBreakpoints();
}

void Session::sendBreakpoints() {
  if (debuggee_ == nullptr) {
    return;
  }
  std::string fields = encode(Request::SetBreakpoints);
  std::map<std::string, std::vector<std::string>> namesByFile;
  for (const Breakpoint& each : breakpoints_) {
    const auto [entry, isNew] = namesByFile.try_emplace(each.file);
    if (isNew) {
      entry->second =
          debuggee_->isOld() ? std::vector{each.file} : sources_.finder().namesOf(each.file);
    }
    for (const std::string& name : entry->second) {
      fields += encode(each.id, name, each.line, each.condition);
    }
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
  while (debuggee_->wait(other)) {
    const std::string message = debuggee_->receive().value_or("");
    MessageReader in(message);
    const auto notice = in.choice<Notice>();
    if (notice == Notice::Files) {
      while (in.hasMore()) {
        sources_.finder().addName(std::string(in.text()));
      }
      sendBreakpoints();
      tell(encode(Request::GoOn));
      continue;
    }
    isRunning_ = false;
    if (notice == Notice::Stopped) {
      Event stop = {.reason = in.choice<debug::StopReason>(),
                    .id = in.word(),
                    .description = std::string(in.text())};
      // An old agent does not say.
      stop.isUncaught = stop.reason == debug::StopReason::Error &&
                        (stop.id == debug::kUncaught ||
                         (debuggee_->isOld() && errorStops_ == debug::ErrorStops::Uncaught));
      return stop;
    }
    Event end = {.hasEnded = true, .exitStatus = debuggee_->exitStatus()};
    forgetScript();
    return end;
  }
  return std::nullopt;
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
  const bool isGlobal = frame == FrameId::Global;
  const size_t number = isGlobal ? 0 : static_cast<size_t>(frame);
  return sources_.compileExpression(
      expression, number < stack().size() ? stack()[number].dialect : tokfmt::Dialect::Js,
      isGlobal ? Sources::Sees::Globals : Sources::Sees::Frame);
}

// An old agent needs a frame, though a global expression takes only `this` from it.
FrameId Session::frameForAgent(FrameId frame) {
  requireStopped();
  if (frame != FrameId::Global || !debuggee_->isOld()) {
    return frame;
  }
  return FrameId{static_cast<uint32_t>(std::max<size_t>(stack().size(), 1) - 1)};
}

std::vector<Row> Session::scopes(FrameId frame) {
  return rowsIn(ask(encode(Request::Scopes, frameForAgent(frame))));
}

std::vector<Row> Session::members(ContainerId container) {
  return rowsIn(ask(encode(Request::Members, container)));
}

Row Session::evaluate(FrameId frame, const std::string& expression) {
  return rowIn(ask(encode(Request::Evaluate, frameForAgent(frame), compile(frame, expression))));
}

Row Session::peek(FrameId frame, const std::string& expression) {
  const std::string tokens = compile(frame, expression);
  if (!onlyReads(tokens)) {
    throw Failure("the expression may have side effects");
  }
  return debuggee_->isOld() ? findInRows(frame, expression)
                            : rowIn(ask(encode(Request::Peek, frame, tokens)));
}

// For an old agent, which runs no code to list variables. It takes only names with dots between.
Row Session::findInRows(FrameId frame, const std::string& expression) {
  std::vector<Row> rows;
  for (const Row& scope : scopes(frame)) {
    if (frame != FrameId::Global || scope.name == "Globals") {
      std::ranges::copy(members(scope.members), std::back_inserter(rows));
    }
  }
  std::istringstream names(expression);
  for (std::string name; std::getline(names, name, '.');) {
    const std::optional<Row> row = rowNamed(rows, name);
    if (row && names.eof()) {
      return *row;
    }
    rows = row && row->members != ContainerId::None ? members(row->members) : std::vector<Row>();
  }
  throw Failure("an old host can show only a variable or its own property in this way");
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
      ask(encode(Request::ProbeExpression, frameForAgent(frame), compile(frame, expression)));
  return ProbeId{MessageReader(reply).word()};
}

}  // namespace jse::tools::debugger
