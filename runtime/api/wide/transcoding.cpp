#include "runtime/api/wide/transcoding.h"

#include <algorithm>

#include "support/utf8.h"

namespace jse::api::wide {

size_t transcode(std::u16string_view text, char* out) {
  size_t length = 0;
  for (size_t i = 0; i < text.size(); i++) {
    char32_t codePoint = text[i];
    if (isLeadSurrogate(codePoint) && i + 1 < text.size() && isTrailSurrogate(text[i + 1])) {
      codePoint = combineSurrogates(codePoint, text[++i]);
    }
    std::array<char, 4> bytes{};
    const size_t count = encodeUtf8(codePoint, bytes);
    if (out != nullptr) {
      std::copy_n(bytes.begin(), count, out + length);
    }
    length += count;
  }
  return length;
}

size_t transcode(std::string_view text, char16_t* out) {
  size_t length = 0;
  while (!text.empty()) {
    const char32_t codePoint = takeUtf8(text);
    std::array<char16_t, 2> units{};
    const size_t count =
        encodeUtf16(codePoint != kInvalidCodePoint ? codePoint : kReplacementCharacter, units);
    if (out != nullptr) {
      std::copy_n(units.begin(), count, out + length);
    }
    length += count;
  }
  return length;
}

std::u16string_view unitsInHeap(Context& cx, String* string) {
  auto* units = cx.heap.makeDataArray<char16_t>(size_t{string->length()} + 1);
  const TextView text = string->view(cx);
  for (uint32_t i = 0; i < text.length(); i++) {
    units[i] = text[i];
  }
  units[text.length()] = 0;
  return {units, text.length()};
}

}  // namespace jse::api::wide
