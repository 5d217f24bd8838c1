#pragma once

#include <bit>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <span>

#include "support/assert.h"

namespace jse::tokfmt {

using Bytes = std::span<const uint8_t>;

// Reads a little-endian integer from any address.
template <typename T>
inline T load(const uint8_t* at) {
  if constexpr (std::endian::native == std::endian::little) {
    T value;
    std::memcpy(&value, at, sizeof value);
    return value;
  } else {
    uint64_t value = 0;
    for (size_t i = sizeof(T); i > 0; i--) {
      value = value << 8 | at[i - 1];
    }
    return static_cast<T>(value);
  }
}

inline uint32_t loadUnsigned(const uint8_t* at, uint32_t size) {
  JSE_ASSERT(size <= sizeof(uint32_t));
  uint32_t value = 0;
  for (uint32_t i = size; i > 0; i--) {
    value = value << 8 | at[i - 1];
  }
  return value;
}

inline int32_t loadSigned(const uint8_t* at, uint32_t size) {
  JSE_ASSERT(size != 0);
  const uint32_t unusedBits = 32 - 8 * size;
  return static_cast<int32_t>(loadUnsigned(at, size) << unusedBits) >> unusedBits;
}

inline double loadDouble(const uint8_t* at) {
  return std::bit_cast<double>(load<uint64_t>(at));
}

// Reads fields in order. Past the end it gives zeros and remembers the failure, so the verifier
// and the runtime share one parser for each record.
class Cursor {
 public:
  Cursor() = default;
  explicit Cursor(Bytes bytes) : rest_(bytes) {}

  uint8_t byte();
  uint32_t varint();
  int32_t signedVarint();
  double float64();
  Bytes take(size_t count);

  Bytes rest() const { return rest_; }
  bool atEnd() const { return rest_.empty(); }
  bool failed() const { return failed_; }
  void fail();

 private:
  Bytes rest_;
  bool failed_ = false;
};

}  // namespace jse::tokfmt
