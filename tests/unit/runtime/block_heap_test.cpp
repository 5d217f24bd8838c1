#include <gtest/gtest.h>

#include <algorithm>
#include <cstddef>
#include <vector>

#include "runtime/core/array.h"
#include "runtime/core/conversions.h"
#include "runtime/core/properties.h"
#include "runtime/embed.h"
#include "support/sanitizer.h"

namespace jse {
namespace {

constexpr size_t kMargin = 64;
constexpr std::byte kUntouched{0x5A};

// A block at an odd address, with margins that must stay as they are.
class Block {
 public:
  explicit Block(size_t size) : memory_(size + 2 * kMargin + 1, kUntouched) {}
  ~Block() {
    EXPECT_EQ(std::ranges::count(std::span(memory_).first(kMargin), kUntouched), kMargin);
    EXPECT_EQ(std::ranges::count(std::span(memory_).last(kMargin), kUntouched), kMargin);
  }

  std::span<std::byte> bytes() { return {&memory_[kMargin + 1], memory_.size() - 2 * kMargin - 1}; }

 private:
  std::vector<std::byte> memory_;
};

TEST(BlockHeap, EverySizeGivesAContextOrNullAndStaysInsideTheBlock) {
  size_t made = 0;
  for (size_t size = 0; size < 6000; size += 7) {
    Block block(size);
    if (Context* cx = createContext(block.bytes())) {
      made++;
      EXPECT_FALSE(attempt(*cx, [&] {
        for (Array* list = Array::make(*cx);;) {
          list->push(*cx, Object::make(*cx));
        }
      }));
      EXPECT_TRUE(cx->exception.isIdenticalTo(cx->outOfMemoryError));
    }
  }
  EXPECT_GT(made, 100U);
}

TEST(BlockHeap, GarbageOfMixedSizesIsReusedForEver) {
  Block block(16 << 10);
  Context& cx = *createContext(block.bytes());
  EXPECT_TRUE(attempt(cx, [&] {
    Array* recent = Array::withLength(cx, 8);
    for (uint32_t i = 0; i < 200'000; i++) {
      recent->span()[i % 8] = Array::withLength(cx, i * 7 % 61);
    }
    EXPECT_EQ(as<Array>(recent->span()[7])->length(), 199'999U * 7 % 61);
  }));
}

// Both are far beyond what the mark stack holds.
TEST(BlockHeap, WideAndDeepStructuresSurvive) {
  Block block(8 << 20);
  Context& cx = *createContext(block.bytes());
  EXPECT_TRUE(attempt(cx, [&] {
    constexpr int32_t kCount = 30'000;
    Array* wide = Array::make(cx);
    Value deep = Value::null();
    for (int32_t i = 0; i < kCount; i++) {
      wide->push(cx, Array::make(cx, std::array<Value, 1>{toString(cx, Value::int32(i))}));
      deep = Array::make(cx, std::array<Value, 2>{Object::make(cx), deep});
    }
    for (int i = 0; i < 300'000; i++) {
      Array::withLength(cx, 3);
    }
    for (int32_t i = 0; i < kCount; i++) {
      ASSERT_EQ(toNumber(cx, as<Array>(wide->span()[i])->span()[0]), i);
      ASSERT_EQ(as<Array>(deep)->length(), 2U);
      deep = as<Array>(deep)->span()[1];
    }
    EXPECT_TRUE(deep.isNull());
  }));
}

#ifdef JSE_HAS_ADDRESS_SANITIZER
TEST(BlockHeap, TheSanitizerSeesAnOverrun) {
  Block block(64 << 10);
  Context* cx = createContext(block.bytes());
  EXPECT_TRUE(attempt(*cx, [&] {
    for (const size_t size : {13, 16, 300}) {
      const std::byte* bytes = cx->heap.allocate(size);
      cx->heap.allocate(size);
      EXPECT_FALSE(__asan_address_is_poisoned(bytes + size - 1));
      EXPECT_TRUE(__asan_address_is_poisoned(bytes + size));
    }
  }));
  destroyContext(cx);
}
#endif

TEST(BlockHeap, StressCollectsAtEveryAllocation) {
  Block block(64 << 10);
  Context& cx = *createContext(block.bytes(), Collecting::AtEveryAllocation);
  const size_t before = cx.heap.collector().bytesInUse();
  EXPECT_TRUE(attempt(cx, [&] {
    for (int i = 0; i < 30; i++) {
      cx.heap.allocateData(1000);
    }
  }));
  EXPECT_LT(cx.heap.collector().bytesInUse(), before + 8000);
}

TEST(BlockHeap, LibraryPropertiesAreMadeOneAtATime) {
  Block block(64 << 10);
  Context& cx = *createContext(block.bytes());
  EXPECT_TRUE(attempt(cx, [&] {
    Object* prototype = cx.intrinsic(Intrinsic::ArrayPrototype);
    const PropertyKey push = PropertyKey::fromText(cx, "push");
    EXPECT_TRUE(isCallable(getProperty(cx, prototype, push)));
    EXPECT_EQ(prototype->shape->slotCount, 1U);
    EXPECT_TRUE(deleteProperty(cx, prototype, push));
    EXPECT_FALSE(hasProperty(cx, prototype, push));
    EXPECT_TRUE(hasProperty(cx, prototype, PropertyKey::fromText(cx, "pop")));
  }));
}

}  // namespace
}  // namespace jse
