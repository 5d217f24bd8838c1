#pragma once

#include "runtime/core/heap.h"

namespace jse {

// A context's share of the process's Boehm heap. It frees itself in release(). Null if there is no
// memory.
Collector* makeBoehmCollector();

// Whether this thread has called joinBoehmThreads(), for callers that cannot afford the call.
[[gnu::tls_model("initial-exec")]] extern constinit thread_local bool hasJoinedBoehm;

// From now on, threads other than the first may use the heap. Each calls this before it does, and
// is forgotten when it ends. It is quick after the first time.
void joinBoehmThreads();

}  // namespace jse
