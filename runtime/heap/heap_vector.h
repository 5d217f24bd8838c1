#pragma once

#include <algorithm>
#include <cstdint>
#include <span>

#include "runtime/heap/heap.h"
#include "support/assert.h"

namespace jse {

// A growable array in the collected heap. It needs no destructor, so a throw may pass over it.
template <typename T>
class HeapVector {
 public:
  void push(Heap& heap, T item) {
    if (size_ == capacity_) {
      const uint32_t capacity = capacity_ == 0 ? 4 : capacity_ * 2;
      T* items = heap.makeArray<T>(capacity);
      std::copy_n(items_, size_, items);
      items_ = items;
      capacity_ = capacity;
    }
    pushWithinCapacity(item);
  }
  void pushWithinCapacity(T item) {
    JSE_ASSERT(!isFull());
    items_[size_++] = item;
  }

  void pop() {
    JSE_ASSERT(!empty());
    size_--;
  }
  void truncate(uint32_t size) {
    JSE_ASSERT(size <= size_);
    size_ = size;
  }

  uint32_t size() const { return size_; }
  bool isFull() const { return size_ == capacity_; }
  bool empty() const { return size_ == 0; }
  T& operator[](uint32_t index) const {
    JSE_ASSERT(index < size_);
    return items_[index];
  }
  T* begin() const { return items_; }
  T* end() const { return items_ + size_; }
  std::span<T> span() const { return {items_, size_}; }

 private:
  T* items_ = nullptr;
  uint32_t size_ = 0;
  uint32_t capacity_ = 0;
};

}  // namespace jse
