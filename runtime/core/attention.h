#pragma once

#include <atomic>
#include <cstdint>

#include "support/options.h"
#include "support/tuning.h"

namespace jse {

// Interrupt polling: how another thread, a signal handler or the collector gets the attention of a
// running script. The script pays nothing for it: both words are ones that it compares with anyway.
class Attention {
 public:
  // Compiled code recurses on the C stack. When that runs short the interpreter takes over, so a
  // script may go as deep with the JIT as without it.
  static constexpr uintptr_t kCompiledCodeMargin = uintptr_t{96} << 10;

  // These two are safe from any thread and in a signal handler.
  void request() {
    budgetFloor_ = INT32_MAX;
    compiledCodeLimit_ = UINTPTR_MAX;
  }
  void interrupt() {
    isInterrupted_ = true;
    request();
  }

  // A function ticks when its budget falls below this.
  int32_t budgetFloor() const { return kIsUsed ? budgetFloor_.load(std::memory_order_relaxed) : 0; }
  uintptr_t compiledCodeLimit() const { return compiledCodeLimit_.load(std::memory_order_relaxed); }

  bool isRequested() const { return budgetFloor() != 0; }
  bool isInterrupted() const { return options::kHostControl && isInterrupted_; }

  // Ends a request, but not an interrupt, which holds until every script has ended.
  void acknowledge(uintptr_t nativeStackLimit) {
    budgetFloor_ = 0;
    compiledCodeLimit_ = nativeStackLimit + kCompiledCodeMargin;
    if (isInterrupted() || isRequested()) {
      request();
    }
  }
  void endInterrupt() { isInterrupted_ = false; }

  static constexpr bool kIsUsed =
      options::kHostControl || options::kDynamicObjects || tuning::kCaches;

 private:
  friend struct Layout;

  std::atomic<int32_t> budgetFloor_ = 0;
  std::atomic<bool> isInterrupted_ = false;
  std::atomic<uintptr_t> compiledCodeLimit_ = 0;
};

}  // namespace jse
