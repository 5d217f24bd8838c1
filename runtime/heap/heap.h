#pragma once

// The heap is conservative and never moves anything. Whatever the C stack, the context or a scanned
// block points to stays alive, so nothing is rooted by hand. The rules that follow from it:
//  - A pointer stored in the heap keeps a block alive only if it points to the block's start (a
//    Value does). On the C stack any pointer into the block will do.
//  - Memory from malloc is not scanned.
//  - Destructors never run.
// Running out of memory throws a RangeError; only an optional allocation returns null.

#include <array>
#include <cstddef>
#include <cstdint>
#include <new>
#include <type_traits>
#include <utility>

#include "support/assert.h"
#include "support/tuning.h"

namespace jse {

class Context;
class Heap;

// core/ defines it.
[[noreturn]] void throwOutOfMemory(Context& cx);

// What a Heap gets its memory from.
class Collector {
 public:
  // These return null when memory has run out.
  virtual std::byte* allocateScanned(Heap& heap, size_t size) = 0;
  virtual std::byte* allocateData(size_t size) = 0;

  virtual void collect() = 0;
  // Garbage counts until it is collected. Boehm's figure is for all contexts together.
  virtual size_t bytesInUse() const = 0;

  // These two are only for Context::afterMarking(). Reviving marks all that the block leads to.
  virtual bool isMarked(const std::byte* block) const = 0;
  virtual void revive(const std::byte* block) = 0;

  // While it is held, the heap grows instead of collecting, if it can. Holds nest.
  virtual void hold(bool isHeld) = 0;

  // The context is a root from here until release().
  virtual std::byte* allocateContext(size_t size) = 0;
  virtual void adopt(Context& cx) = 0;
  virtual void release(Context& cx) = 0;

  // While paused, no other thread starts a collection. Nothing may be allocated meanwhile.
  virtual void pause() = 0;
  virtual void resume() = 0;

  // Whether that much was free after the latest collection, though perhaps not in one piece.
  virtual bool hasRoomFor(size_t /*size*/) const { return true; }
  // Whether it is little enough to spend on speed alone.
  virtual bool canSpare(size_t /*size*/) const { return true; }

  // On a fixed heap, makes two blocks of one, so that either can be freed without the other. The
  // second starts at the first multiple of eight bytes from `at` on, and must not be empty.
  virtual void split(const std::byte* /*at*/) {}

 protected:
  ~Collector() = default;
};

class Heap {
 public:
  static constexpr size_t kGranule = 16;
  static constexpr size_t kLargestListedSize = tuning::bySize({.small = 0, .usual = 256});

  struct FreeBlock {
    FreeBlock* next;
  };

  Heap(Context& cx, Collector& collector) : cx_(cx), collector_(collector) {}

  Collector& collector() const { return collector_; }

  // A collector may stock these with blocks that are zero but for the link.
  FreeBlock*& freeList(size_t size) {
    JSE_ASSERT(size <= kLargestListedSize);
    return freeLists_[(size + kGranule - 1) / kGranule];
  }

  void dropFreeLists() { freeLists_ = {}; }

  // Like allocate(), but gives null instead of calling the collector.
  std::byte* allocateListed(size_t size) {
    if (!tuning::kFreeLists || size > kLargestListedSize || freeList(size) == nullptr) {
      return nullptr;
    }
    FreeBlock* block = freeList(size);
    freeList(size) = std::exchange(block->next, nullptr);
    return reinterpret_cast<std::byte*>(block);
  }

  // Zeroed, and scanned for pointers.
  std::byte* allocate(size_t size) {
    std::byte* block = allocateListed(size);
    return block != nullptr ? block : allocateSlowly(size);
  }

  // Neither zeroed nor scanned.
  std::byte* allocateData(size_t size);

  template <typename T, typename... Arguments>
  T* make(Arguments&&... arguments) {
    static_assert(std::is_trivially_destructible_v<T>);
    return new (allocate(sizeof(T))) T(std::forward<Arguments>(arguments)...);
  }

  template <typename T>
  T* makeArray(size_t count) {
    return reinterpret_cast<T*>(allocate(byteSize(count, sizeof(T))));
  }

  template <typename T>
  T* makeDataArray(size_t count) {
    return reinterpret_cast<T*>(allocateData(byteSize(count, sizeof(T))));
  }

  // For a cache: like makeArray(), but null if the heap cannot spare it.
  template <typename T>
  T* makeOptionalArray(size_t count) {
    return reinterpret_cast<T*>(allocateOptional(byteSize(count, sizeof(T))));
  }

  template <typename T>
  void splitAt(const T* at) {
    collector_.split(reinterpret_cast<const std::byte*>(at));
  }

 private:
  static size_t byteSize(size_t count, size_t itemSize) {
    return count <= SIZE_MAX / itemSize ? count * itemSize : SIZE_MAX;
  }

  std::byte* allocateSlowly(size_t size);
  std::byte* allocateOptional(size_t size);

  Context& cx_;
  Collector& collector_;
  std::array<FreeBlock*, kLargestListedSize / kGranule + 1> freeLists_{};
};

}  // namespace jse
