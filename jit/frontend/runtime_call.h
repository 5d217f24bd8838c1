#pragma once

// The runtime throws by longjmp, which would skip the destructors of the JIT's containers. So the
// JIT asks it through this for anything that may allocate, and gets std::bad_alloc instead.

#include <new>
#include <optional>

#include "runtime/core/context.h"

namespace jse::jit {

// `body` must hold nothing that has a destructor.
template <typename Body>
auto inRuntime(Context& cx, const Body& body) {
  if constexpr (std::is_void_v<decltype(body())>) {
    if (!attempt(cx, body)) {
      cx.exception = Value::undefined();
      throw std::bad_alloc();
    }
  } else {
    std::optional<decltype(body())> result;
    inRuntime(cx, [&] { result.emplace(body()); });
    return *result;  // NOLINT(bugprone-unchecked-optional-access): it has thrown otherwise
  }
}

// Keeps a block alive for as long as there is compiled code.
inline void addRoot(Context& cx, uintptr_t address) {
  inRuntime(cx, [&] { cx.tierRoots.push(cx.heap, address); });
}

}  // namespace jse::jit
