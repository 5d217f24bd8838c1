#include "jit/jit.h"

#include <utility>

#include "jit/tier.h"

namespace jse::jit {

bool start(Context& cx, Options options) {
  // Compiled code takes a boxed pointer for a machine word.
  if (sizeof(uintptr_t) == sizeof(Value)) {
    cx.tier = new Tier(cx, std::move(options));
  }
  return cx.tier != nullptr;
}

}  // namespace jse::jit
