#include "runtime/core/string_builder.h"

#include <algorithm>

#include "runtime/core/context.h"
#include "runtime/core/text_copy.h"
#include "support/number_text.h"

namespace jse {

void StringBuilder::append(TextView text) {
  constexpr uint32_t kFirstCapacity = 48;
  const uint32_t length = length_ + text.length();
  if (length > String::kMaxLength) {
    throwRangeError(cx_, "Invalid string length");
  }
  const bool wide = isWide_ || !fitsLatin1(text);
  if (length > capacity_ || wide != isWide_) {
    reallocate(std::min(std::max({length, 2 * length_, kFirstCapacity}), String::kMaxLength), wide);
  }
  if (wide) {
    copyText(text, wide_ + length_);
  } else {
    copyText(text, narrow_ + length_);
  }
  length_ = length;
}

void StringBuilder::appendCodePoint(char32_t codePoint) {
  if (codePoint <= 0xFFFF) {
    append(static_cast<char16_t>(codePoint));
    return;
  }
  append(static_cast<char16_t>(0xD800 + ((codePoint - 0x10000) >> 10)));
  append(static_cast<char16_t>(0xDC00 + (codePoint & 0x3FF)));
}

void StringBuilder::appendNumber(double number) {
  NumberBuffer buffer;
  append(formatNumber(number, buffer));
}

void StringBuilder::reallocate(uint32_t capacity, bool wide) {
  const TextView old = view();
  if (wide) {
    wide_ = cx_.heap.makeDataArray<char16_t>(capacity);
    copyText(old, wide_);
  } else {
    narrow_ = cx_.heap.makeDataArray<char>(capacity);
    copyText(old, narrow_);
  }
  capacity_ = capacity;
  isWide_ = wide;
}

}  // namespace jse
