#include "tests/unit/memory/faults.h"

#include <atomic>
#include <cstdlib>
#include <new>
#include <optional>

namespace jse::test {
namespace {

thread_local std::optional<Fault> armed;
thread_local size_t allocationsSeen = 0;
std::atomic<ptrdiff_t> newBlocks = 0;

bool fails(Memory memory) {
  if (!armed || armed->memory != memory) {
    return false;
  }
  const size_t allocation = allocationsSeen++;
  return armed->failing == Failing::Once ? allocation == armed->allocation
                                         : allocation >= armed->allocation;
}

}  // namespace

void arm(const Fault& fault) {
  armed = fault;
  allocationsSeen = 0;
}

bool disarm() {
  const std::optional<Fault> fault = std::exchange(armed, std::nullopt);
  return fault && allocationsSeen > fault->allocation;
}

ptrdiff_t liveNewBlocks() {
  return newBlocks;
}

std::byte* FailingCollector::allocateScanned(Heap& heap, size_t size) {
  std::byte* block = fails(Memory::Heap) ? nullptr : real_.allocateScanned(heap, size);
  heap.dropFreeLists();  // so that the next allocation comes here too
  return block;
}

std::byte* FailingCollector::allocateData(size_t size) {
  return fails(Memory::Heap) ? nullptr : real_.allocateData(size);
}

std::byte* FailingCollector::allocateContext(size_t size) {
  return fails(Memory::Heap) ? nullptr : real_.allocateContext(size);
}

// The linker's --wrap sends the program's own calls here.
void* realMalloc(size_t size) asm("__real_malloc");
void* realRealloc(void* block, size_t size) asm("__real_realloc");
void* failingMalloc(size_t size) asm("__wrap_malloc");
void* failingRealloc(void* block, size_t size) asm("__wrap_realloc");

void* failingMalloc(size_t size) {
  return fails(Memory::Malloc) ? nullptr : realMalloc(size);
}

void* failingRealloc(void* block, size_t size) {
  return fails(Memory::Malloc) ? nullptr : realRealloc(block, size);
}

}  // namespace jse::test

// A sanitizer has its own of each form, so none can be left to call another by default.

void* operator new(size_t size, const std::nothrow_t& /*tag*/) noexcept {
  void* block = jse::test::failingMalloc(size != 0 ? size : 1);
  jse::test::newBlocks += block != nullptr ? 1 : 0;
  return block;
}

void* operator new(size_t size) {
  void* block = operator new(size, std::nothrow);
  if (block == nullptr) {
    throw std::bad_alloc();
  }
  return block;
}

void* operator new[](size_t size, const std::nothrow_t& tag) noexcept {
  return operator new(size, tag);
}

void* operator new[](size_t size) {
  return operator new(size);
}

void operator delete(void* block) noexcept {
  jse::test::newBlocks -= block != nullptr ? 1 : 0;
  std::free(block);
}

void operator delete(void* block, size_t /*size*/) noexcept {
  operator delete(block);
}

void operator delete(void* block, const std::nothrow_t& /*tag*/) noexcept {
  operator delete(block);
}

void operator delete[](void* block) noexcept {
  operator delete(block);
}

void operator delete[](void* block, size_t /*size*/) noexcept {
  operator delete(block);
}
