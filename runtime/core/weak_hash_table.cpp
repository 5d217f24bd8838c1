#include "runtime/core/weak_hash_table.h"

#include <algorithm>
#include <bit>
#include <utility>

#include "runtime/core/context.h"
#include "support/assert.h"

namespace jse {
namespace {

constexpr uint32_t kLeastBuckets = 16;

uint32_t bucketsToHold(uint32_t count) {
  return std::bit_ceil(std::max(2 * count + 2, kLeastBuckets));
}

// Unlike a cache, a table cannot be dropped, so it gets a smaller share.
bool isAffordable(const Collector& collector, uint32_t bucketCount) {
  return collector.canSpare(2 * size_t{bucketCount} * sizeof(uintptr_t));
}

}  // namespace

void WeakHashTable::insert(Heap& heap, const std::byte* block, HashFunction hashOf) {
  if (used_ >= mask_ - mask_ / 3) {
    makeRoom(heap, hashOf);
  }
  // A search ends only at an empty bucket, so one must be left.
  JSE_ASSERT(used_ < mask_);
  place(reinterpret_cast<uintptr_t>(block), hashOf);
}

// This does nothing for a bucket that holds no block.
void WeakHashTable::place(uintptr_t block, HashFunction hashOf) {
  if (block <= kRemoved) {
    return;
  }
  uint32_t i = hashOf(reinterpret_cast<const std::byte*>(block)) & mask_;
  while (buckets_[i] > kRemoved) {
    i = (i + 1) & mask_;
  }
  if (buckets_[i] == kEmpty) {
    used_++;
  }
  buckets_[i] = block;
}

void WeakHashTable::makeRoom(Heap& heap, HashFunction hashOf) {
  Collector& collector = heap.collector();
  uint32_t live = used_;
  if (options::kBoehmGc) {
    live -= static_cast<uint32_t>(std::ranges::count(buckets(), kRemoved));
  }
  // A small heap must not pay for a table of its garbage.
  if (!isAffordable(collector, bucketsToHold(live))) {
    collector.collect();
    live = used_;
    if (live < mask_ / 2) {
      return;
    }
  }
  const uint32_t count = bucketsToHold(live);
  auto* table = heap.makeDataArray<uintptr_t>(count);

  // A sweep must not see half a table.
  collector.pause();
  refill({table, count}, buckets(), hashOf);
  collector.resume();
}

void WeakHashTable::refill(std::span<uintptr_t> table, std::span<const uintptr_t> blocks,
                           HashFunction hashOf) {
  JSE_ASSERT(std::has_single_bit(table.size()));
  std::ranges::fill(table, kEmpty);
  buckets_ = table.data();
  mask_ = static_cast<uint32_t>(table.size()) - 1;
  used_ = 0;
  for (const uintptr_t block : blocks) {
    place(block, hashOf);
  }
}

// No search passes an empty bucket, so from one on, each block moves only back to where it belongs.
void WeakHashTable::closeGaps(HashFunction hashOf) {
  uint32_t start = 0;
  while (buckets_[start] != kEmpty) {
    start++;
  }
  used_ = 0;
  for (uint32_t i = 1; i <= mask_; i++) {
    place(std::exchange(buckets_[(start + i) & mask_], kEmpty), hashOf);
  }
}

// The blocks wait at the end of the table while its front becomes the new one.
void WeakHashTable::shrink(Heap& heap, HashFunction hashOf) {
  uintptr_t* const end = buckets_ + mask_ + 1;
  uintptr_t* waiting = end;
  for (const uintptr_t* bucket = end; bucket != buckets_;) {
    if (*--bucket != kEmpty) {
      *--waiting = *bucket;
    }
  }
  JSE_ASSERT(buckets_ + bucketsToHold(used_) <= waiting);
  refill({buckets_, bucketsToHold(used_)}, {waiting, end}, hashOf);
  heap.splitAt(buckets_ + mask_ + 1);
}

void WeakHashTable::sweep(Context& cx, HashFunction hashOf) {
  if (buckets_ == nullptr) {
    return;
  }
  const Collector& collector = cx.heap.collector();
  for (uintptr_t& bucket : buckets()) {
    if (bucket > kRemoved && !collector.isMarked(reinterpret_cast<const std::byte*>(bucket))) {
      bucket = kRemoved;
    }
  }
  if (cx.isOnFixedHeap()) {
    closeGaps(hashOf);
    const bool isMostlyEmpty = mask_ >= kLeastBuckets && used_ < mask_ / 4;
    if (isMostlyEmpty && !isAffordable(collector, mask_ + 1)) {
      shrink(cx.heap, hashOf);
    }
  }
}

}  // namespace jse
