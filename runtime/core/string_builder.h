#pragma once

#include <cstdint>

#include "runtime/core/string.h"

namespace jse {

// Collects text in the collected heap, as Latin-1 for as long as it can.
class StringBuilder {
 public:
  explicit StringBuilder(Context& cx) : cx_(cx) {}

  void append(char16_t unit) {
    if (length_ < capacity_ && !isWide_ && unit <= 0xFF) {
      narrow_[length_++] = static_cast<char>(unit);
    } else {
      append(TextView(&unit, 1));
    }
  }
  void append(TextView text);
  void append(String* string) { append(string->view(cx_)); }
  void appendCodePoint(char32_t codePoint);
  void appendNumber(double number);

  uint32_t length() const { return length_; }
  TextView view() const { return isWide_ ? TextView(wide_, length_) : TextView(narrow_, length_); }
  void truncate(uint32_t length) { length_ = length; }

  String* finish() const { return String::make(cx_, view()); }

 private:
  void reallocate(uint32_t capacity, bool wide);

  Context& cx_;
  union {
    char* narrow_ = nullptr;
    char16_t* wide_;
  };
  uint32_t length_ = 0;
  uint32_t capacity_ = 0;
  bool isWide_ = false;
};

}  // namespace jse
