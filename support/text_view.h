#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>

#include "support/inlining.h"
#include "support/tuning.h"

namespace jse {

// A borrowed run of UTF-16 code units, stored either as Latin-1 bytes or as 16-bit units.
class TextView {
 public:
  constexpr TextView() = default;
  constexpr TextView(const char* latin1, uint32_t length) : narrow_(latin1), length_(length) {}
  constexpr TextView(const char16_t* units, uint32_t length)
      : wide_(units), length_(length), isWide_(true) {}
  constexpr TextView(const char* latin1) : TextView(std::string_view(latin1)) {}
  constexpr TextView(std::string_view latin1)
      : TextView(latin1.data(), static_cast<uint32_t>(latin1.size())) {}
  constexpr TextView(std::u16string_view units)
      : TextView(units.data(), static_cast<uint32_t>(units.size())) {}

  constexpr uint32_t length() const { return length_; }
  constexpr bool empty() const { return length_ == 0; }
  constexpr bool isWide() const { return isWide_; }
  constexpr const char* narrow() const { return narrow_; }
  constexpr const char16_t* wide() const { return wide_; }

  JSE_INLINE_FOR_SPEED constexpr char16_t operator[](uint32_t index) const {
    return isWide_ ? wide_[index] : static_cast<uint8_t>(narrow_[index]);
  }

  JSE_INLINE_FOR_SPEED constexpr TextView slice(uint32_t begin, uint32_t end) const {
    return isWide_ ? TextView(wide_ + begin, end - begin) : TextView(narrow_ + begin, end - begin);
  }

 private:
  union {
    const char* narrow_ = "";
    const char16_t* wide_;
  };
  // Packing them makes a view two words on a 32-bit CPU, and so much cheaper to pass.
  uint32_t length_ : (tuning::kLargeTables ? 32 : 31) = 0;
  bool isWide_ : (tuning::kLargeTables ? 8 : 1) = false;
};

bool operator==(TextView left, TextView right);

// Orders by code unit: negative, zero or positive.
int compare(TextView left, TextView right);

}  // namespace jse
