#include "runtime/vm/stack.h"

#include <algorithm>

#include "runtime/core/vm_hooks.h"
#include "support/assert.h"

namespace jse {

// Its values follow it. The one at the limit refers back to it.
struct alignas(Value) StackChunk {
  StackSpace space() {
    auto* base = reinterpret_cast<Value*>(this + 1);
    return {base, base + slots};
  }

  StackChunk* next;
  uint32_t slots;
  uint32_t slotsBefore;
};

namespace {

constexpr size_t kFirstChunkSlots = tuning::bySize({.small = 36, .usual = 250});
// The collector scans a whole chunk, in use or not.
constexpr size_t kLargestUsualChunkSlots = tuning::bySize({.small = 48, .usual = 1 << 15});
constexpr size_t kMostStackSlots = 1 << 20;

StackChunk* makeChunk(Context& cx, size_t slots, size_t slotsBefore) {
  std::byte* block = cx.heap.allocate(sizeof(StackChunk) + (slots + 1) * sizeof(Value));
  auto* chunk = new (block)
      StackChunk{nullptr, static_cast<uint32_t>(slots), static_cast<uint32_t>(slotsBefore)};
  *chunk->space().limit = Value::internal(chunk);
  return chunk;
}

}  // namespace

StackSpace firstStackSpace(Context& cx) {
  if (cx.stack == nullptr) {
    cx.stack = makeChunk(cx, kFirstChunkSlots, 0);
  }
  return cx.stack->space();
}

StackSpace reserveStack(Context& cx, StackSpace wanted, size_t slots) {
  JSE_ASSERT(wanted.base <= wanted.limit);
  if (slots <= static_cast<size_t>(wanted.limit - wanted.base)) {
    return wanted;
  }
  auto* full = wanted.limit->asInternal<StackChunk>();
  if (full->next == nullptr || full->next->slots < slots) {
    const size_t before = size_t{full->slotsBefore} + full->slots;
    if (before + slots > kMostStackSlots) {
      throwStackOverflow(cx);
    }
    const size_t usual = std::min<size_t>(size_t{2} * full->slots, kLargestUsualChunkSlots);
    full->next = makeChunk(cx, std::max(slots, usual), before);
  }
  return full->next->space();
}

void forgetDeadStack(Context& cx) {
  if (cx.stack == nullptr) {
    return;
  }
  const StackSpace dead =
      cx.frame != nullptr ? StackSpace{endOf(*cx.frame), cx.frame->limit} : cx.stack->space();
  JSE_ASSERT(dead.base <= dead.limit);
  std::fill(dead.base, dead.limit, Value::hole());
  dead.limit->asInternal<StackChunk>()->next = nullptr;
}

}  // namespace jse
