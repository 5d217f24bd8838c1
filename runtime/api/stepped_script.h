#pragma once

#include "runtime/api/script.h"
#include "runtime/vm/stepping.h"

namespace jse::api {

// A script of jseInterpInit. Its methods do not throw.
class SteppedScript {
 public:
  // Null after an error, which is then in `failure`.
  static SteppedScript* start(HostState& host, const Script& script, Outcome& failure);
  // The one that jseInterpTerm means when it is given the context itself, or null.
  static SteppedScript* latestOf(HostState& host);

  SteppedScript(HostState& host, bool trapsErrors)
      : host_(host), run_(host), trapsErrors_(trapsErrors) {}

  ContextLink* link() const { return link_; }
  bool isRunning() const { return state_ == State::Running; }
  bool isPaused() const { return state_ == State::Paused; }
  Frame* innermostFrame() const { return isPaused() ? call_.innermostFrame() : nullptr; }
  const GlobalScope* globals() const { return run_.origin().globals; }
  uint8_t quitFlag() const;

  void runStatement();
  // Stops it where it is, as a throw from a wrapper function would.
  void stopWith(Ending ending, Value value);
  // Gives its result or trapped error, or a hole.
  Value end(bool trapsErrors);

 private:
  enum class State : uint8_t { Paused, Running, Finished, Threw };

  void resume();

  HostState& host_;
  ScriptRun run_;
  SuspendedCall call_;
  ContextLink* link_ = nullptr;
  SteppedScript* earlier_ = nullptr;
  Value result_ = Value::hole();  // or what it threw
  StackTrace* trace_ = nullptr;
  Ending ending_ = Ending::None;
  State state_ = State::Paused;
  bool trapsErrors_;
  bool isInMain_ = false;
};

}  // namespace jse::api
