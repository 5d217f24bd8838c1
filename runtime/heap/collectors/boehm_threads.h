#pragma once

// The host's threads, as Boehm GC knows them. It stops each one that has joined with a signal, and
// scans the stack that it is on.

#include <optional>

#include "runtime/platform/native_stack.h"

namespace jse::boehm {

// For callers that cannot afford to call joinThread().
[[gnu::tls_model("initial-exec")]] extern constinit thread_local bool hasJoined;

// A thread calls this before it uses the heap. It is quick after the first time.
void joinThread();

// Undoes that, unless the thread may still need the collector: the engine is waiting for it to
// return, or the program uses the collector too. A thread that ends leaves by itself.
void leaveThread();

// Among the declared stacks and those of the joined threads. Only during a collection.
std::optional<platform::NativeStack> stackAt(uintptr_t address);

}  // namespace jse::boehm
