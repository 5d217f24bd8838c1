#pragma once

// Running a script statement by statement. Without line tables, a statement is taken to start only
// where a function or a loop does.

#include <span>

#include "runtime/vm/function_code.h"

namespace jse {

class Stepper {
 public:
  // Context::frame is about to run one. This may throw, and may call scripts.
  virtual void beforeStatement(Context& cx) = 0;

 protected:
  ~Stepper() = default;
};

// It takes effect from the next call of a script on. While there is one, nothing is compiled.
void setStepper(Context& cx, Stepper* stepper);

// Interprets, and tells Context::stepper, until `last` is the running frame.
void stepUntil(Context& cx, const Frame* last);

// A call that runs a little at a time, on a stack of its own. The context must have a stepper,
// which hears only of what native functions call meanwhile.
class SuspendedCall {
 public:
  // Nothing runs yet.
  void start(Context& cx, Closure* callee, Value thisValue, std::span<const Value> arguments);
  // Runs one statement, and gives a hole unless the call has then returned. If it throws, it is
  // over.
  Value resume(Context& cx);

  // Where it has stopped; null once it is over.
  Frame* innermostFrame() const { return innermost_; }

 private:
  template <typename Body>
  void onOwnStack(Context& cx, const Body& body);

  StackChunk* stack_ = nullptr;
  Frame* outermost_ = nullptr;
  Frame* innermost_ = nullptr;
};

}  // namespace jse
