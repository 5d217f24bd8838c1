#pragma once

// The host's code may switch to another C stack before it returns. The engine's frames on the first
// are then out of a collector's sight, so each call of the host leaves a mark below them.

#include <optional>

#include "runtime/core/context.h"
#include "runtime/platform/native_stack.h"

namespace jse {

struct Callout {
  const Context* context;
  const Callout* outer;
};

// How many of this thread's calls of the host have not returned.
[[gnu::tls_model("initial-exec")]] extern constinit thread_local uint32_t calloutsOnThisThread;

namespace detail {

template <typename Body>
[[gnu::noinline]] void callHostFromMark(Context& cx, const Body& body) {
  __builtin_unwind_init();  // saves the registers on the stack, above the mark
  const Callout callout = {&cx, cx.callout};
  const uintptr_t stackLimit = cx.nativeStackLimit;
  cx.callout.store(&callout, std::memory_order_release);
  calloutsOnThisThread++;
  body();
  calloutsOnThisThread--;
  cx.callout.store(callout.outer, std::memory_order_release);
  cx.setNativeStackLimit(stackLimit);
}

}  // namespace detail

// Every call of a function of the host's is made inside one of these. `body` must not throw.
template <typename Body>
void callHost(Context& cx, const Body& body) {
  if constexpr (options::kHosted) {
    detail::callHostFromMark(cx, body);
  } else {
    body();
  }
}

// Gives `visit` the two ends of the context's frames on each stack where it waits for the host.
// `stackAt` gives the stack that an address is in: nothing, if the host has abandoned it.
template <typename FindStack, typename Visit>
void forEachWaitingStack(const Context& cx, const FindStack& stackAt, const Visit& visit) {
  platform::NativeStack visited;
  for (const Callout* callout = cx.callout; callout != nullptr; callout = callout->outer) {
    const auto mark = reinterpret_cast<uintptr_t>(callout);
    const std::optional<platform::NativeStack> stack = stackAt(mark);
    if (!stack || callout->context != &cx) {
      return;
    }
    if (!visited.contains(mark)) {
      visited = {mark, stack->base};
      visit(mark, stack->base);
    }
  }
}

}  // namespace jse
