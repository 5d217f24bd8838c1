#pragma once

// The messages of the debugger and of distributed scripting. Each is its length and then its
// fields. A word is four bytes, the lowest first; a text is a word and that many bytes.

#include <array>
#include <cstddef>
#include <cstdint>
#include <string_view>

namespace jse {

constexpr size_t kWordSize = 4;
constexpr uint32_t kLargestMessage = 16 << 20;

class EncodedWord {
 public:
  explicit EncodedWord(uint32_t word) {
    for (char& byte : bytes_) {
      byte = static_cast<char>(word & 0xFF);
      word >>= 8;
    }
  }

  std::string_view bytes() const { return {bytes_.data(), bytes_.size()}; }

 private:
  std::array<char, kWordSize> bytes_;
};

// Safe on any bytes: once it has failed, it gives zeros and empty texts.
class MessageReader {
 public:
  explicit MessageReader(std::string_view fields) : rest_(fields) {}

  uint32_t word() {
    const std::string_view bytes = take(kWordSize);
    uint32_t value = 0;
    for (size_t i = 0; i < bytes.size(); i++) {
      value |= uint32_t{static_cast<uint8_t>(bytes[i])} << (8 * i);
    }
    return value;
  }

  std::string_view text() { return take(word()); }

  // Of an enumeration that runs from 0 to `Count`.
  template <typename Enum>
  Enum choice() {
    const uint32_t value = word();
    if (value >= static_cast<uint32_t>(Enum::Count)) {
      fail();
    }
    return hasFailed_ ? Enum{} : static_cast<Enum>(value);
  }

  void fail() {
    hasFailed_ = true;
    rest_ = {};
  }

  bool hasFailed() const { return hasFailed_; }
  bool hasMore() const { return !rest_.empty(); }

 private:
  std::string_view take(size_t size) {
    if (size > rest_.size()) {
      fail();
      return {};
    }
    std::string_view taken = rest_;
    taken.remove_suffix(rest_.size() - size);
    rest_.remove_prefix(size);
    return taken;
  }

  std::string_view rest_;
  bool hasFailed_ = false;
};

}  // namespace jse
