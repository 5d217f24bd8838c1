#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

#include "runtime/heap/heap.h"

namespace jse {

// A hash set of heap blocks that does not keep them alive.
class WeakHashTable {
 public:
  using HashFunction = uint32_t (*)(const std::byte* block);

  static uint32_t hashOfAddress(const std::byte* block) {
    return static_cast<uint32_t>(reinterpret_cast<uintptr_t>(block) / Heap::kGranule);
  }

  template <typename T, typename Predicate>
  T* find(uint32_t hash, Predicate matches) const {
    if (buckets_ == nullptr) {
      return nullptr;
    }
    for (uint32_t i = hash & mask_;; i = (i + 1) & mask_) {
      const uintptr_t bucket = buckets_[i];
      if (bucket == kEmpty) {
        return nullptr;
      }
      if (bucket != kRemoved && matches(*reinterpret_cast<T*>(bucket))) {
        return reinterpret_cast<T*>(bucket);
      }
    }
  }

  void insert(Heap& heap, const std::byte* block, HashFunction hashOf);

  // `visit` must not allocate.
  template <typename T, typename Visit>
  void forEach(Collector& collector, const Visit& visit) const {
    collector.pause();
    for (uint32_t i = 0; buckets_ != nullptr && i <= mask_; i++) {
      if (buckets_[i] > kRemoved) {
        visit(*reinterpret_cast<T*>(buckets_[i]));
      }
    }
    collector.resume();
  }

  // The collector calls this after marking; Boehm perhaps while the owner's thread is stopped in
  // find(). On a fixed heap the table also shrinks.
  void sweep(Context& cx, HashFunction hashOf);

 private:
  static constexpr uintptr_t kEmpty = 0;
  static constexpr uintptr_t kRemoved = 1;

  std::span<uintptr_t> buckets() const { return {buckets_, buckets_ != nullptr ? mask_ + 1 : 0}; }

  void place(uintptr_t block, HashFunction hashOf);
  void makeRoom(Heap& heap, HashFunction hashOf);
  void refill(std::span<uintptr_t> table, std::span<const uintptr_t> blocks, HashFunction hashOf);
  void closeGaps(HashFunction hashOf);
  void shrink(Heap& heap, HashFunction hashOf);

  uintptr_t* buckets_ = nullptr;
  uint32_t mask_ = 0;
  uint32_t used_ = 0;  // buckets that are not empty
};

}  // namespace jse
