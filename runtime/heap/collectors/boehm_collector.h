#pragma once

#include "runtime/heap/heap.h"

namespace jse {

// A context's share of the process's Boehm heap. It frees itself in release(). Null if there is no
// memory.
Collector* makeBoehmCollector();

}  // namespace jse
