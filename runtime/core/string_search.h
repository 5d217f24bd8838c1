#pragma once

// findText and findLastText take the product of the two lengths at worst. These do the same work in
// parts, and look for an interrupt between them.

#include <cstdint>
#include <optional>

#include "runtime/core/context.h"
#include "support/text_search.h"

namespace jse {
namespace detail {

constexpr uint32_t kComparisonsBetweenPolls = 1 << 20;

inline bool isShortSearch(TextView text, TextView needle) {
  return !options::kHostControl ||
         uint64_t{text.length()} * needle.length() <= kComparisonsBetweenPolls;
}

std::optional<uint32_t> searchInParts(Context& cx, TextView text, TextView needle, uint32_t from);
std::optional<uint32_t> searchBackInParts(Context& cx, TextView text, TextView needle,
                                          uint32_t from);

}  // namespace detail

[[gnu::always_inline]] inline std::optional<uint32_t> searchText(Context& cx, const TextView& text,
                                                                 const TextView& needle,
                                                                 uint32_t from = 0) {
  return detail::isShortSearch(text, needle) ? findText(text, needle, from)
                                             : detail::searchInParts(cx, text, needle, from);
}

[[gnu::always_inline]] inline std::optional<uint32_t> searchLastText(Context& cx,
                                                                     const TextView& text,
                                                                     const TextView& needle,
                                                                     uint32_t from) {
  return detail::isShortSearch(text, needle) ? findLastText(text, needle, from)
                                             : detail::searchBackInParts(cx, text, needle, from);
}

}  // namespace jse
