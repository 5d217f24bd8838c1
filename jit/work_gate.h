#pragma once

#include <condition_variable>
#include <cstdint>
#include <mutex>

namespace jse::jit {

// Keeps `fork` and `exit` apart from LLVM's work, on all threads. A child would inherit LLVM's
// locks without the thread that holds them, and `exit` destroys its static data.
class WorkGate {
 public:
  using Lock = std::unique_lock<std::mutex>;

  static WorkGate& get();

  Lock lock() { return Lock(mutex_); }

  // These bracket the work, which is done without the lock. The first gives false once the process
  // has begun to exit.
  bool enter(Lock& lock);
  void leave(Lock& lock);

  template <typename Predicate>
  void waitUntil(Lock& lock, const Predicate& isDone) {
    changed_.wait(lock, isDone);
  }

  // LLVM makes static data as it goes, and `exit` destroys the latest first. So this is called
  // after each compilation, to close the gate ahead of that.
  void closeBeforeStaticsGo(Lock& lock);
  // Until then, nothing closes the gate for an `exit` on a thread that has never entered it.
  bool hasCompiled(Lock& /*lock*/) const { return compilations_ != 0; }

 private:
  WorkGate();

  // Gives with the lock held, and no work in progress.
  Lock drain();

  std::mutex mutex_;
  std::condition_variable changed_;
  uint32_t workers_ = 0;
  uint32_t drainers_ = 0;
  uint64_t compilations_ = 0;
  bool isClosed_ = false;
};

}  // namespace jse::jit
