#include "support/utf8.h"

namespace jse {
namespace {

// Returns 0 for a byte that cannot start a sequence of several.
size_t sequenceLength(uint8_t lead) {
  if (lead < 0xC0 || lead >= 0xF8) {
    return 0;
  }
  if (lead < 0xE0) {
    return 2;
  }
  return lead < 0xF0 ? 3 : 4;
}

size_t encodedLength(char32_t codePoint) {
  if (codePoint < 0x800) {
    return codePoint < 0x80 ? 1 : 2;
  }
  return codePoint < 0x10000 ? 3 : 4;
}

}  // namespace

char32_t takeUtf8(std::string_view& bytes) {
  const auto lead = static_cast<uint8_t>(bytes.front());
  bytes.remove_prefix(1);
  if (lead < 0x80) {
    return lead;
  }
  const size_t length = sequenceLength(lead);
  if (length == 0 || bytes.size() < length - 1) {
    return kInvalidCodePoint;
  }
  char32_t codePoint = lead & (0x7FU >> length);
  for (size_t i = 0; i < length - 1; ++i) {
    const auto byte = static_cast<uint8_t>(bytes[i]);
    if ((byte & 0xC0) != 0x80) {
      return kInvalidCodePoint;
    }
    codePoint = (codePoint << 6) | (byte & 0x3F);
  }
  if (codePoint > kMaxCodePoint || encodedLength(codePoint) != length) {
    return kInvalidCodePoint;
  }
  bytes.remove_prefix(length - 1);
  return codePoint;
}

size_t encodeUtf8(char32_t codePoint, std::span<char, 4> out) {
  const size_t length = encodedLength(codePoint);
  for (size_t i = length - 1; i > 0; --i) {
    out[i] = static_cast<char>(0x80 | (codePoint & 0x3F));
    codePoint >>= 6;
  }
  const char32_t lengthMark = length == 1 ? 0 : 0xFF00U >> length;
  out[0] = static_cast<char>(lengthMark | codePoint);
  return length;
}

size_t encodeUtf16(char32_t codePoint, std::span<char16_t, 2> out) {
  if (codePoint < 0x10000) {
    out[0] = static_cast<char16_t>(codePoint);
    return 1;
  }
  out[0] = static_cast<char16_t>(0xD800 + ((codePoint - 0x10000) >> 10));
  out[1] = static_cast<char16_t>(0xDC00 + (codePoint & 0x3FF));
  return 2;
}

char32_t takeCodePoint(TextView text, uint32_t& index) {
  const char16_t unit = text[index++];
  if (isLeadSurrogate(unit) && index < text.length() && isTrailSurrogate(text[index])) {
    return combineSurrogates(unit, text[index++]);
  }
  return unit;
}

char32_t takePreviousCodePoint(TextView text, uint32_t& index) {
  const char16_t unit = text[--index];
  if (isTrailSurrogate(unit) && index > 0 && isLeadSurrogate(text[index - 1])) {
    return combineSurrogates(text[--index], unit);
  }
  return unit;
}

}  // namespace jse
