#pragma once

// What AddressSanitizer must be told about memory that is not from malloc.

#include <cstddef>
#include <span>

#if defined(__SANITIZE_ADDRESS__)
#define JSE_HAS_ADDRESS_SANITIZER
#elif defined(__has_feature)
#if __has_feature(address_sanitizer)
#define JSE_HAS_ADDRESS_SANITIZER
#endif
#endif

#ifdef JSE_HAS_ADDRESS_SANITIZER
#include <sanitizer/asan_interface.h>
#endif

namespace jse::sanitizer {

#ifdef JSE_HAS_ADDRESS_SANITIZER
constexpr bool kIsOn = true;

inline void poison(std::span<const std::byte> memory) {
  __asan_poison_memory_region(memory.data(), memory.size());
}
inline void unpoison(std::span<const std::byte> memory) {
  __asan_unpoison_memory_region(memory.data(), memory.size());
}
#else
constexpr bool kIsOn = false;

inline void poison(std::span<const std::byte> /*memory*/) {}
inline void unpoison(std::span<const std::byte> /*memory*/) {}
#endif

// Whether stack frames are of the size that the documented limits assume.
#ifdef __OPTIMIZE__
constexpr bool kHasUsualFrames = !kIsOn;
#else
constexpr bool kHasUsualFrames = false;
#endif

}  // namespace jse::sanitizer
