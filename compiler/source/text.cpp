#include "compiler/source/text.h"

#include <algorithm>
#include <array>

#include "support/unicode_case.h"
#include "support/utf8.h"

namespace jse::compiler {
namespace {

constexpr char32_t kFirstLead = 0xD800;
constexpr char32_t kFirstTrail = 0xDC00;
constexpr char32_t kFirstAstral = 0x10000;
constexpr size_t kSurrogateSize = 3;

std::optional<char32_t> finalLeadSurrogate(std::string_view text) {
  if (text.size() < kSurrogateSize) {
    return std::nullopt;
  }
  std::string_view tail = text.substr(text.size() - kSurrogateSize);
  const char32_t last = takeUtf8(tail);
  if (last >= kFirstLead && last < kFirstTrail) {
    return last;
  }
  return std::nullopt;
}

}  // namespace

void appendCodePoint(std::string& text, char32_t codePoint) {
  if (isSurrogate(codePoint) && codePoint >= kFirstTrail) {
    if (const std::optional<char32_t> lead = finalLeadSurrogate(text)) {
      text.resize(text.size() - kSurrogateSize);
      codePoint = kFirstAstral + ((*lead - kFirstLead) << 10) + (codePoint - kFirstTrail);
    }
  }
  std::array<char, 4> bytes{};
  text.append(bytes.data(), encodeUtf8(codePoint, bytes));
}

void appendText(std::string& text, std::string_view more) {
  if (!more.empty()) {
    appendCodePoint(text, takeUtf8(more));
    text += more;
  }
}

std::string toValidText(std::string_view bytes) {
  std::string text;
  while (!bytes.empty()) {
    const char32_t c = takeUtf8(bytes);
    appendCodePoint(text, c != kInvalidCodePoint ? c : kReplacementCharacter);
  }
  return text;
}

std::string toAsciiLowerCase(std::string_view text) {
  std::string lowered(text);
  for (char& c : lowered) {
    c = static_cast<char>(toAsciiCase(static_cast<uint8_t>(c), LetterCase::Lower));
  }
  return lowered;
}

bool equalsIgnoringAsciiCase(std::string_view left, std::string_view right) {
  const auto lowered = [](char c) { return c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c; };
  return std::ranges::equal(left, right, {}, lowered, lowered);
}

std::u16string toUtf16(std::string_view text) {
  std::u16string units;
  while (!text.empty()) {
    const char32_t c = takeUtf8(text);
    if (c < kFirstAstral) {
      units += static_cast<char16_t>(c);
    } else {
      units += static_cast<char16_t>(kFirstLead + ((c - kFirstAstral) >> 10));
      units += static_cast<char16_t>(kFirstTrail + (c & 0x3FF));
    }
  }
  return units;
}

}  // namespace jse::compiler
