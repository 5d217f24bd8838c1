#pragma once

#include <bit>
#include <cstdint>
#include <string_view>
#include <vector>

#include "support/assert.h"
#include "tokfmt/bytes.h"

namespace jse::tokfmt {

// Appends the fields that a Cursor reads.
class ByteWriter {
 public:
  void byte(uint8_t value) { bytes_.push_back(value); }

  // The low `size` bytes, little-endian.
  void fixed(uint64_t value, uint32_t size) {
    JSE_ASSERT(size <= sizeof value);
    for (uint32_t i = 0; i < size; i++) {
      byte(static_cast<uint8_t>(value >> (8 * i)));
    }
  }

  void varint(uint32_t value) {
    for (; value >= 0x80; value >>= 7) {
      byte(static_cast<uint8_t>(value | 0x80));
    }
    byte(static_cast<uint8_t>(value));
  }

  void signedVarint(int32_t value) {
    varint(static_cast<uint32_t>(value) << 1 ^ static_cast<uint32_t>(value >> 31));
  }

  // CPUs differ in the NaNs that they make, and a file must not depend on the CPU that wrote it.
  void float64(double value) {
    constexpr uint64_t kQuietNan = 0x7FF8000000000000;
    fixed(value != value ? kQuietNan : std::bit_cast<uint64_t>(value), sizeof value);
  }

  void append(Bytes bytes) { bytes_.insert(bytes_.end(), bytes.begin(), bytes.end()); }
  void append(std::string_view text) { bytes_.insert(bytes_.end(), text.begin(), text.end()); }

  void reserve(size_t size) { bytes_.reserve(size); }
  size_t size() const { return bytes_.size(); }
  Bytes bytes() const { return bytes_; }
  std::vector<uint8_t> take() { return std::move(bytes_); }

 private:
  std::vector<uint8_t> bytes_;
};

}  // namespace jse::tokfmt
