#include "support/text_search.h"

#include <algorithm>
#include <cstring>

#include "support/tuning.h"
#include "support/unicode.h"

namespace jse {
namespace {

bool isBlank(char16_t unit) {
  return isWhiteSpace(unit) || isLineTerminator(unit);
}

bool occursAt(const TextView& text, const TextView& needle, uint32_t index) {
  if (!tuning::kFastPaths || needle.empty()) {
    uint32_t matched = 0;
    while (matched < needle.length() && text[index + matched] == needle[matched]) {
      ++matched;
    }
    return matched == needle.length();
  }
  // The last unit rejects most candidates without a call.
  const uint32_t last = needle.length() - 1;
  return text[index + last] == needle[last] &&
         text.slice(index, index + last) == needle.slice(0, last);
}

std::optional<uint32_t> tryEachPlace(const TextView& text, const TextView& needle, uint32_t from) {
  for (; from <= text.length() && needle.length() <= text.length() - from; ++from) {
    if (occursAt(text, needle, from)) {
      return from;
    }
  }
  return std::nullopt;
}

}  // namespace

std::optional<uint32_t> findUnit(TextView text, char16_t unit, uint32_t from) {
  if (from >= text.length()) {
    return std::nullopt;
  }
  if (!tuning::kFastPaths || text.isWide()) {
    for (uint32_t i = from; i < text.length(); ++i) {
      if (text[i] == unit) {
        return i;
      }
    }
    return std::nullopt;
  }
  if (unit > 0xFF) {
    return std::nullopt;
  }
  const auto* found =
      static_cast<const char*>(std::memchr(text.narrow() + from, unit, text.length() - from));
  if (found == nullptr) {
    return std::nullopt;
  }
  return static_cast<uint32_t>(found - text.narrow());
}

std::optional<uint32_t> findText(TextView text, TextView needle, uint32_t from) {
  if (!tuning::kFastPaths) {
    return tryEachPlace(text, needle, from);
  }
  if (needle.length() > text.length() || from > text.length() - needle.length()) {
    return std::nullopt;
  }
  if (needle.empty()) {
    return from;
  }
  const TextView starts = text.slice(0, text.length() - needle.length() + 1);
  while (const std::optional<uint32_t> index = findUnit(starts, needle[0], from)) {
    if (needle.length() == 1 || occursAt(text, needle, *index)) {
      return index;
    }
    from = *index + 1;
  }
  return std::nullopt;
}

std::optional<uint32_t> findLastText(TextView text, TextView needle, uint32_t from) {
  if (needle.length() > text.length()) {
    return std::nullopt;
  }
  uint32_t index = std::min(from, text.length() - needle.length());
  while (!occursAt(text, needle, index)) {
    if (index == 0) {
      return std::nullopt;
    }
    --index;
  }
  return index;
}

TextView trimStart(TextView text) {
  uint32_t begin = 0;
  while (begin < text.length() && isBlank(text[begin])) {
    ++begin;
  }
  return text.slice(begin, text.length());
}

TextView trimEnd(TextView text) {
  uint32_t end = text.length();
  while (end > 0 && isBlank(text[end - 1])) {
    --end;
  }
  return text.slice(0, end);
}

}  // namespace jse
