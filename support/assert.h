#pragma once

// JSE_ASSERT(condition) states an invariant of the engine. It is checked if the build has
// JSE_ASSERTIONS; otherwise the condition is still compiled, but generates no code. So it must have
// no side effect. What a script, a token file or a host can get wrong is an error, not an
// assertion.

#include <cstdio>
#include <cstdlib>

#include "support/options.h"

namespace jse {

// It is inline because the JIT's plug-in uses no symbol of its host.
[[noreturn, gnu::cold]] inline void failAssertion(const char* description) {
  if constexpr (options::kHosted) {
    std::fprintf(stderr, "%s\n", description);
    std::abort();
  }
  __builtin_trap();
}

}  // namespace jse

#define JSE_QUOTE(text) #text
#define JSE_QUOTE_EXPANSION(macro) JSE_QUOTE(macro)

#define JSE_ASSERT(...)                          \
  (!::jse::options::kAssertions || (__VA_ARGS__) \
       ? static_cast<void>(0)                    \
       : ::jse::failAssertion(                   \
             __FILE__ ":" JSE_QUOTE_EXPANSION(__LINE__) ": assertion failed: " #__VA_ARGS__))
