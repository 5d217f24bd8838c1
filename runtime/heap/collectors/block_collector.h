#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

#include "runtime/heap/heap.h"

namespace jse {

enum class Collecting : uint8_t {
  WhenFull,
  AtEveryAllocation,  // and freed memory is scribbled over; for finding faults
};

// A conservative mark-and-sweep heap that lives wholly inside `block` and uses no other memory. Of
// a large block it uses at most 4 GiB. Null if the block is too small.
Collector* makeBlockCollector(std::span<std::byte> block, Collecting collecting);

}  // namespace jse
