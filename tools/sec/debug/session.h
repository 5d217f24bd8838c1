#pragma once

// The debugger, without any interface. What cannot be done throws a Failure.

#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "runtime/debug/protocol.h"
#include "tools/sec/debug/debuggee.h"
#include "tools/sec/debug/listener.h"
#include "tools/sec/debug/sources.h"

namespace jse::tools::debugger {

// Each lasts until the script goes on.
enum class FrameId : uint32_t { Innermost = 0, Global = debug::kGlobalFrame };
enum class ContainerId : uint32_t { None = 0 };

enum class BreakpointId : uint32_t {};
// A variable or an expression, as it was meant where it was named. It lasts until the script ends.
enum class ProbeId : uint32_t {};

struct Breakpoint {
  BreakpointId id;
  std::string file;  // as the user named it
  uint32_t line;
  std::string condition;  // as tokens
};

struct Watch {
  ProbeId probe;
  debug::Trigger trigger;
};

struct StackFrame {
  std::string function;
  std::string file;  // as the tokens name it; empty if they are stripped
  uint32_t line;
  uint32_t column;
  tokfmt::Dialect dialect;
};

struct Row {
  std::string name;
  std::string value;
  std::string type;
  ContainerId members;
};

struct Event {
  bool hasEnded = false;
  std::optional<int> exitStatus{};  // of a script that we launched
  // Otherwise it has stopped.
  debug::StopReason reason{};
  uint32_t id = 0;  // of the breakpoint or the probe
  std::string description{};
  bool isUncaught = false;  // of an error
};

class Session {
 public:
  explicit Session(SourceOptions options) : sources_(std::move(options)) {}

  Sources& sources() { return sources_; }

  // After either, the script waits for resume(). Breakpoints stay from one script to the next.
  void launch(const Launch& launch);
  void attach(const Attach& attach);
  // Gives the exit status of a script that we launched.
  std::optional<int> terminate();
  // The script goes on alone.
  void detach();
  // The first for a script that we launched, and the second for a host's.
  void leave();
  bool isRunning() const { return debuggee_ != nullptr && isRunning_; }

  // Its line is the one where it takes effect, if that is known.
  Breakpoint addBreakpoint(const std::string& file, uint32_t line, const std::string& condition);
  void removeBreakpoints(const std::function<bool(const Breakpoint&)>& isDoomed);
  void setWatches(const std::vector<Watch>& watches);
  void setErrorStops(debug::ErrorStops stops);

  void resume(debug::Stepping stepping);
  void pause();
  // While it is running. Gives nothing if `other` can be read first.
  std::optional<Event> waitForEvent(int other);

  // While it is not.
  const std::vector<StackFrame>& stack();
  std::vector<Row> scopes(FrameId frame);
  std::vector<Row> members(ContainerId container);
  Row evaluate(FrameId frame, const std::string& expression);
  // It fails rather than change anything, or run any of the script's code.
  Row peek(FrameId frame, const std::string& expression);
  Row assign(ContainerId container, const std::string& name, const std::string& expression);
  ProbeId probe(ContainerId container, const std::string& name);
  ProbeId probe(FrameId frame, const std::string& expression);

 private:
  void begin();
  void forgetScript();
  uint32_t effectiveLine(const std::string& file, uint32_t line);
  Row findInRows(FrameId frame, const std::string& expression);
  FrameId frameForAgent(FrameId frame);
  void sendBreakpoints();
  void tell(const std::string& fields);
  // Gives the fields of the reply.
  std::string ask(const std::string& fields);
  void requireStopped() const;
  std::string compile(FrameId frame, const std::string& expression);

  Sources sources_;
  compiler::Tokens tokens_;  // if we launched it
  std::unique_ptr<Listener> listener_;
  std::unique_ptr<Debuggee> debuggee_;
  bool isRunning_ = false;
  std::optional<std::vector<StackFrame>> stack_;
  std::vector<Breakpoint> breakpoints_;
  uint32_t breakpointsMade_ = 0;
  debug::ErrorStops errorStops_ = debug::ErrorStops::Uncaught;
};

}  // namespace jse::tools::debugger
