#include "runtime/heap/heap.h"

#include "support/assert.h"

namespace jse {

std::byte* Heap::allocateSlowly(size_t size) {
  std::byte* block = collector_.allocateScanned(*this, size);
  if (block == nullptr) {
    throwOutOfMemory(cx_);
  }
  // A Value keeps its tag in the low bits.
  JSE_ASSERT(reinterpret_cast<uintptr_t>(block) % sizeof(uint64_t) == 0);
  return block;
}

std::byte* Heap::allocateOptional(size_t size) {
  if (!collector_.canSpare(size)) {
    return nullptr;
  }
  std::byte* block = allocateListed(size);
  return block != nullptr ? block : collector_.allocateScanned(*this, size);
}

std::byte* Heap::allocateData(size_t size) {
  std::byte* block = collector_.allocateData(size);
  if (block == nullptr) {
    throwOutOfMemory(cx_);
  }
  return block;
}

}  // namespace jse
