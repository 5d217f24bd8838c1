#include "runtime/platform/native_stack.h"

#include <pthread.h>
#include <sys/auxv.h>
#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>
#include <atomic>
#include <cstdlib>
#include <new>

#include "runtime/platform/platform.h"
#include "runtime/platform/process_lock.h"

namespace jse::platform {
namespace {

// What the deepest leaf of the engine and the C library may need between two checks.
constexpr uintptr_t kStackReserve = uintptr_t{48} << 10;
// Without a limit from the system, the stack would grow until memory ran out.
constexpr uintptr_t kLargestStack = uintptr_t{64} << 20;

// The program's name is at the top of the first thread's stack.
NativeStack firstStack() {
  rlimit limit{};
  getrlimit(RLIMIT_STACK, &limit);
  const uintptr_t base = getauxval(AT_EXECFN) / sizeof(uintptr_t) * sizeof(uintptr_t);
  return {base - static_cast<uintptr_t>(std::min<rlim_t>(limit.rlim_cur, kLargestStack)), base};
}

NativeStack findThreadStack() {
  // Asking the C library about that stack is slow, and needs /proc.
  const NativeStack first = firstStack();
  pthread_attr_t attributes;
  if ((gettid() == getpid() && first.contains(stackPosition())) ||
      pthread_getattr_np(pthread_self(), &attributes) != 0) {
    return first;
  }
  void* lowest = nullptr;
  size_t size = 0;
  pthread_attr_getstack(&attributes, &lowest, &size);
  pthread_attr_destroy(&attributes);
  const auto low = reinterpret_cast<uintptr_t>(lowest);
  return {low, low + size};
}

// A slot is used again but never freed, so that readers need no lock. Writers hold ProcessLock.
struct Slot {
  std::optional<NativeStack> stackAt(uintptr_t address) const {
    const uintptr_t start = low;
    const NativeStack stack = {start, base};
    const bool isWhole = start != 0 && low == start;
    return isWhole && stack.contains(address) ? std::optional(stack) : std::nullopt;
  }

  std::atomic<uintptr_t> low = 0;  // zero while it is free
  std::atomic<uintptr_t> base = 0;
  Slot* next = nullptr;
};

constinit std::atomic<Slot*> firstSlot = nullptr;
// Most calls come from the same stack as the one before.
[[gnu::tls_model("initial-exec")]] constinit thread_local const Slot* latestSlot = nullptr;

template <typename Predicate>
Slot* findSlot(const Predicate& matches) {
  Slot* slot = firstSlot;
  while (slot != nullptr && !matches(*slot)) {
    slot = slot->next;
  }
  return slot;
}

Slot* addSlot() {
  auto* memory = static_cast<std::byte*>(std::malloc(sizeof(Slot)));
  if (memory == nullptr) {
    return nullptr;
  }
  return firstSlot = new (memory) Slot{.next = firstSlot};
}

NativeStack requireStack() {
  const std::optional<NativeStack> stack = stackAt(stackPosition());
  if (!stack) {
    fatal("the engine was called on an unknown stack; declare it with jseAddCoroutineStack");
  }
  return *stack;
}

}  // namespace

[[gnu::tls_model("initial-exec")]] constinit thread_local NativeStack knownThreadStack;

NativeStack threadStack() {
  if (knownThreadStack.base == 0) [[unlikely]] {
    knownThreadStack = findThreadStack();
  }
  return knownThreadStack;
}

std::optional<NativeStack> declaredStackAt(uintptr_t address) {
  const auto hasAddress = [&](const Slot& slot) { return slot.stackAt(address).has_value(); };
  const Slot* slot = latestSlot;
  if (slot == nullptr || !hasAddress(*slot)) {
    slot = findSlot(hasAddress);
  }
  if (slot == nullptr) {
    return std::nullopt;
  }
  latestSlot = slot;
  return slot->stackAt(address);
}

// A declared stack comes first, since it may be an array on the thread's own.
std::optional<NativeStack> stackAt(uintptr_t address) {
  if (firstSlot.load(std::memory_order_relaxed) != nullptr) [[unlikely]] {
    if (const std::optional<NativeStack> declared = declaredStackAt(address)) {
      return declared;
    }
  }
  const NativeStack own = threadStack();
  return own.contains(address) ? std::optional(own) : std::nullopt;
}

StackDeclaration declareStack(NativeStack stack) {
  const ProcessLock lock;
  const auto overlaps = [&](const Slot& slot) {
    return slot.low != 0 && slot.low < stack.base && stack.low < slot.base;
  };
  if (findSlot(overlaps) != nullptr) {
    return StackDeclaration::Overlaps;
  }
  Slot* slot = findSlot([](const Slot& each) { return each.low == 0; });
  slot = slot != nullptr ? slot : addSlot();
  if (slot == nullptr) {
    return StackDeclaration::OutOfMemory;
  }
  slot->base = stack.base / sizeof(uintptr_t) * sizeof(uintptr_t);
  slot->low = stack.low;
  return StackDeclaration::Done;
}

bool forgetStack(uintptr_t low) {
  const ProcessLock lock;
  Slot* slot = low != 0 ? findSlot([&](const Slot& each) { return each.low == low; }) : nullptr;
  if (slot != nullptr) {
    slot->low = 0;
  }
  return slot != nullptr;
}

uintptr_t stackLimit() {
  const NativeStack stack = requireStack();
  const uintptr_t size = std::min(stack.base - stack.low, kLargestStack);
  return stack.base - size + std::min(kStackReserve, size / 2);
}

uintptr_t stackBase() {
  return requireStack().base;
}

}  // namespace jse::platform
