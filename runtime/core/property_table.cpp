#include "runtime/core/property_table.h"

#include <bit>

namespace jse {

PropertyTable* PropertyTable::make(Heap& heap, uint32_t capacity, const PropertyTable* from,
                                   uint32_t count) {
  constexpr uint32_t kLargestUnhashed = options::kMinMemory ? UINT32_MAX : 8;
  const uint32_t bucketCount = capacity <= kLargestUnhashed ? 0 : std::bit_ceil(2 * capacity);
  const size_t size =
      sizeof(PropertyTable) + capacity * sizeof(PropertyEntry) + bucketCount * sizeof(uint32_t);
  auto* table =
      new (heap.allocate(size)) PropertyTable(capacity, bucketCount == 0 ? 0 : bucketCount - 1);
  for (uint32_t slot = 0; slot < count; slot++) {
    table->append((*from)[slot]);
  }
  return table;
}

void PropertyTable::append(PropertyEntry entry) {
  entries()[size_++] = entry;
  if (entry.key.isNone()) {
    removedCount_++;
  } else if (isHashed()) {
    uint32_t i = entry.key.hash() & bucketMask_;
    while (buckets()[i] != 0) {
      i = (i + 1) & bucketMask_;
    }
    buckets()[i] = size_;
  }
}

// Its bucket stays, so that searches still pass through it.
void PropertyTable::remove(uint32_t slot) {
  entries()[slot] = {};
  removedCount_++;
}

}  // namespace jse
