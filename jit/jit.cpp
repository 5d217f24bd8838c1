#include "jit/jit.h"

#include <utility>

#include "jit/tier.h"

namespace jse::jit {

// Compiled code takes a boxed pointer for a machine word.
Jit::Jit(Context& cx, Options options)
    : tier_(sizeof(uintptr_t) == sizeof(Value) ? std::make_unique<Tier>(cx, std::move(options))
                                               : nullptr) {}

Jit::~Jit() = default;

}  // namespace jse::jit
