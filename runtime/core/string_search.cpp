#include "runtime/core/string_search.h"

#include <algorithm>

namespace jse::detail {
namespace {

uint32_t placesBetweenPolls(TextView needle) {
  return std::max<uint32_t>(kComparisonsBetweenPolls / needle.length(), 1);
}

}  // namespace

std::optional<uint32_t> searchInParts(Context& cx, TextView text, TextView needle, uint32_t from) {
  const uint32_t places = placesBetweenPolls(needle);
  for (; from < text.length(); from += places) {
    cx.checkInterrupt();
    const uint32_t end = std::min(from + places - 1 + needle.length(), text.length());
    if (const std::optional<uint32_t> found = findText(text.slice(0, end), needle, from)) {
      return found;
    }
  }
  return std::nullopt;
}

std::optional<uint32_t> searchBackInParts(Context& cx, TextView text, TextView needle,
                                          uint32_t from) {
  const uint32_t places = placesBetweenPolls(needle);
  for (uint32_t placesLeft = std::min(from, text.length()) + 1; placesLeft != 0;) {
    cx.checkInterrupt();
    const uint32_t first = placesLeft - std::min(placesLeft, places);
    const TextView rest = text.slice(first, text.length());
    if (const std::optional<uint32_t> found = findLastText(rest, needle, placesLeft - 1 - first)) {
      return first + *found;
    }
    placesLeft = first;
  }
  return std::nullopt;
}

}  // namespace jse::detail
