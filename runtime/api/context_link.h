#pragma once

#include <cstdint>

#include "runtime/core/context.h"

namespace jse::api {

class SteppedScript;

// What a jseContext points to: a context, and the call in it that is meant.
struct ContextLink {
  HostState* host = nullptr;
  const ContextLink* self = this;   // which other memory is unlikely to imitate; null once ended
  SteppedScript* script = nullptr;  // null for whatever is running
  uint32_t depth = 0;               // how many calls out from the innermost
  ContextLink* previous = nullptr;  // once jsePreviousContext has asked for it
};

// With an operating system its memory is never given back, so one that has ended can be told.
// Throws if there is no memory.
ContextLink* makeLink(HostState& host);
// And those that jsePreviousContext made from it.
void endLink(ContextLink* link);

}  // namespace jse::api
