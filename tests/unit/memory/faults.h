#pragma once

// Makes chosen allocations fail.

#include <cstddef>
#include <cstdint>

#include "runtime/heap/heap.h"

namespace jse::test {

enum class Memory : uint8_t {
  Heap,    // a context's
  Malloc,  // and new
};

enum class Failing : uint8_t { Once, FromThenOn };

struct Fault {
  Memory memory;
  Failing failing;
  size_t allocation = 0;  // how many succeed first
};

// One fault is armed at a time. Disarming gives whether it was reached.
void arm(const Fault& fault);
bool disarm();

// How many blocks `new` has given that are not deleted.
ptrdiff_t liveNewBlocks();

class FailingCollector final : public Collector {
 public:
  explicit FailingCollector(Collector& real) : real_(real) {}

  std::byte* allocateScanned(Heap& heap, size_t size) override;
  std::byte* allocateData(size_t size) override;
  std::byte* allocateContext(size_t size) override;

  void collect() override { real_.collect(); }
  size_t bytesInUse() const override { return real_.bytesInUse(); }
  bool isMarked(const std::byte* block) const override { return real_.isMarked(block); }
  void revive(const std::byte* block) override { real_.revive(block); }
  void hold(bool isHeld) override { real_.hold(isHeld); }
  void adopt(Context& cx) override { real_.adopt(cx); }
  void release(Context& cx) override { real_.release(cx); }
  void pause() override { real_.pause(); }
  void resume() override { real_.resume(); }
  bool hasRoomFor(size_t size) const override { return real_.hasRoomFor(size); }
  bool canSpare(size_t size) const override { return real_.canSpare(size); }
  void split(const std::byte* at) override { real_.split(at); }

 private:
  Collector& real_;
};

}  // namespace jse::test
