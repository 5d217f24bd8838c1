#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "support/text_view.h"
#include "support/unicode_case.h"

namespace jse::regexp {

// In the order of Flags::kLetters.
enum class Flag : uint8_t { Global, IgnoreCase, Multiline, Unicode, Sticky };

class Flags {
 public:
  static constexpr std::string_view kLetters = "gimuy";
  static constexpr std::string_view kInvalidMessage =
      "the flags must be some of g, i, m, u and y, each at most once";

  static constexpr std::optional<Flags> parse(TextView text) {
    Flags flags;
    for (uint32_t i = 0; i < text.length(); ++i) {
      size_t index = 0;
      while (index < kLetters.size() && static_cast<uint8_t>(kLetters[index]) != text[i]) {
        ++index;
      }
      if (index == kLetters.size() || flags.has(static_cast<Flag>(index))) {
        return std::nullopt;
      }
      flags.bits_ |= 1U << index;
    }
    return flags;
  }

  constexpr bool has(Flag flag) const { return ((bits_ >> static_cast<int>(flag)) & 1) != 0; }

  constexpr CaseFolding folding() const {
    if (!has(Flag::IgnoreCase)) {
      return CaseFolding::None;
    }
    return has(Flag::Unicode) ? CaseFolding::Unicode : CaseFolding::Legacy;
  }

  constexpr bool operator==(const Flags&) const = default;

 private:
  uint8_t bits_ = 0;
};

}  // namespace jse::regexp
