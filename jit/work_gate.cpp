#include "jit/work_gate.h"

#include <pthread.h>

#include <array>
#include <bit>
#include <cstddef>
#include <cstdlib>
#include <new>

namespace jse::jit {

// It is never destroyed: a host may end a context from its own destructors.
WorkGate& WorkGate::get() {
  alignas(WorkGate) static std::array<std::byte, sizeof(WorkGate)> memory;
  static WorkGate& gate = *new (memory.data()) WorkGate;
  return gate;
}

WorkGate::WorkGate() {
  const auto beforeFork = [] { get().drain().release(); };
  const auto inParent = [] { get().mutex_.unlock(); };
  const auto inChild = [] {
    WorkGate& gate = get();
    // Those that were waiting are not in this process.
    new (&gate.changed_) std::condition_variable;
    gate.drainers_ = 0;
    gate.mutex_.unlock();
  };
  pthread_atfork(beforeFork, inParent, inChild);
}

WorkGate::Lock WorkGate::drain() {
  Lock held = lock();
  drainers_++;
  waitUntil(held, [&] { return workers_ == 0; });
  drainers_--;
  changed_.notify_all();
  return held;
}

bool WorkGate::enter(Lock& lock) {
  // `exit` runs its thread's destructors before any static one, even those of a first compilation.
  struct Drainer {
    ~Drainer() { get().drain(); }
  };
  static thread_local const Drainer drainer;

  waitUntil(lock, [&] { return drainers_ == 0; });
  workers_ += isClosed_ ? 0 : 1;
  return !isClosed_;
}

void WorkGate::leave(Lock& /*lock*/) {
  workers_--;
  changed_.notify_all();
}

// A handler cannot be withdrawn, and LLVM soon has all its data, so new ones come ever more rarely.
void WorkGate::closeBeforeStaticsGo(Lock& /*lock*/) {
  if (std::has_single_bit(++compilations_)) {
    std::atexit([] {
      const Lock held = get().drain();
      get().isClosed_ = true;
    });
  }
}

}  // namespace jse::jit
