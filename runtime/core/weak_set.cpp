#include "runtime/core/weak_set.h"

#include <algorithm>
#include <bit>
#include <span>

namespace jse {

void WeakSet::insert(Heap& heap, const std::byte* block, HashFunction hashOf) {
  if (used_ >= mask_ - mask_ / 3) {
    rebuild(heap, hashOf);
  }
  place(reinterpret_cast<uintptr_t>(block), hashOf(block));
}

void WeakSet::place(uintptr_t block, uint32_t hash) {
  uint32_t i = hash & mask_;
  while (buckets_[i] > kRemoved) {
    i = (i + 1) & mask_;
  }
  if (buckets_[i] == kEmpty) {
    used_++;
  }
  buckets_[i] = block;
}

void WeakSet::rebuild(Heap& heap, HashFunction hashOf) {
  constexpr uint32_t kLeastBuckets = 16;
  const std::span<const uintptr_t> old(buckets_, buckets_ != nullptr ? mask_ + 1 : 0);
  const auto live = static_cast<uint32_t>(
      std::ranges::count_if(old, [](uintptr_t bucket) { return bucket > kRemoved; }));
  const uint32_t count = std::bit_ceil(std::max(2 * live + 2, kLeastBuckets));
  auto* buckets = heap.makeDataArray<uintptr_t>(count);
  std::fill_n(buckets, count, kEmpty);

  // A sweep must not see half a table.
  heap.collector().pause();
  buckets_ = buckets;
  mask_ = count - 1;
  used_ = 0;
  for (const uintptr_t block : old) {
    if (block > kRemoved) {
      place(block, hashOf(reinterpret_cast<const std::byte*>(block)));
    }
  }
  heap.collector().resume();
}

void WeakSet::sweep(const Collector& collector) {
  if (buckets_ == nullptr) {
    return;
  }
  for (uintptr_t& bucket : std::span(buckets_, mask_ + 1)) {
    if (bucket > kRemoved && !collector.isMarked(reinterpret_cast<const std::byte*>(bucket))) {
      bucket = kRemoved;
    }
  }
}

}  // namespace jse
