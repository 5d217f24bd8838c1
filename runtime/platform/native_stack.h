#pragma once

// The C stacks that the engine may run on: each thread's own, and those that the host has declared
// for its coroutines. Only with an operating system.

#include <cstdint>
#include <optional>

namespace jse::platform {

struct NativeStack {
  bool contains(uintptr_t address) const { return address - low < base - low; }

  uintptr_t low = 0;
  uintptr_t base = 0;  // just above it
};

[[gnu::always_inline]] inline uintptr_t stackPosition() {
  return reinterpret_cast<uintptr_t>(__builtin_frame_address(0));
}

// The calling thread's own, on whichever stack it is running.
NativeStack threadStack();

// The same, for callers that cannot afford a call. It is empty until threadStack() is first called.
[[gnu::tls_model("initial-exec")]] extern constinit thread_local NativeStack knownThreadStack;

// It takes no lock, so a signal handler or a collector that has stopped the world may call it.
std::optional<NativeStack> declaredStackAt(uintptr_t address);

// Nothing if it is neither in a declared stack nor in the calling thread's own.
std::optional<NativeStack> stackAt(uintptr_t address);

constexpr uintptr_t kLeastDeclaredStack = uintptr_t{64} << 10;

enum class StackDeclaration : uint8_t { Done, Overlaps, OutOfMemory };
StackDeclaration declareStack(NativeStack stack);
// Gives false if no declared stack starts there.
bool forgetStack(uintptr_t low);

}  // namespace jse::platform
