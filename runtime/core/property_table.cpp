#include "runtime/core/property_table.h"

#include <algorithm>
#include <bit>

#include "support/assert.h"

namespace jse {
namespace {

uint32_t bucketsFor(uint32_t capacity) {
  return std::bit_ceil(2 * capacity);
}

bool isWorthHashing(const Heap& heap, uint32_t capacity) {
  constexpr uint32_t kLargestUnhashed = 8;
  constexpr uint32_t kLargestUnhashedInFullHeap = 512;
  if (!tuning::kHashedTables || capacity <= kLargestUnhashed) {
    return false;
  }
  return capacity > kLargestUnhashedInFullHeap ||
         heap.collector().canSpare(bucketsFor(capacity) * sizeof(uint32_t));
}

}  // namespace

PropertyTable* PropertyTable::make(Heap& heap, uint32_t capacity, const PropertyTable* from,
                                   uint32_t count) {
  JSE_ASSERT(count <= capacity);
  const uint32_t bucketCount = isWorthHashing(heap, capacity) ? bucketsFor(capacity) : 0;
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
  JSE_ASSERT(size_ < capacity_);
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

void PropertyTable::restart(uint32_t count, uint32_t capacity) {
  JSE_ASSERT(count <= capacity && capacity <= capacity_);
  std::fill(entries() + count, entries() + capacity, PropertyEntry{});
  capacity_ = capacity;
  removedCount_ = 0;
  size_ = count;
  if (isHashed()) {
    bucketMask_ = bucketsFor(capacity) - 1;
    std::fill_n(buckets(), bucketMask_ + 1, 0);
    for (size_ = 0; size_ < count;) {
      append(entries()[size_]);
    }
  }
}

// Its bucket stays, so that searches still pass through it.
void PropertyTable::remove(uint32_t slot) {
  JSE_ASSERT(slot < size_ && !entries()[slot].key.isNone());
  entries()[slot] = {};
  removedCount_++;
}

}  // namespace jse
