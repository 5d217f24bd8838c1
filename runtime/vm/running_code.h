#pragma once

// What can be told about the calls that are running.

#include "runtime/vm/tier.h"

namespace jse {

// The nearest frame, from this one outwards, that is a script's. It may be null.
inline Frame* scriptFrameFrom(Frame* frame) {
  while (frame != nullptr && frame->code == nullptr) {
    frame = frame->caller;
  }
  return frame;
}

// The function that the nearest script frame is running, or null.
inline const FunctionCode* scriptCodeFrom(Frame* frame) {
  const Frame* script = scriptFrameFrom(frame);
  return script != nullptr ? innermostCall(*script).code : nullptr;
}

// Whether the running instruction, and not a function that it has called, is a dialect's.
inline bool isRunningDialect(const Context& cx) {
  return options::kScriptEase && cx.frame != nullptr && cx.frame->code != nullptr &&
         innermostCall(*cx.frame).code->has(Trait::Dialect);
}

// The handler that would get an exception thrown in the frame now.
std::optional<tokfmt::Handler> handlerOf(const Frame& frame);

}  // namespace jse
