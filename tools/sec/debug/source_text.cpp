#include "tools/sec/debug/source_text.h"

#include <algorithm>

#include "support/unicode.h"
#include "support/utf8.h"

namespace jse::tools::debugger {
namespace {

uint32_t unitsIn(char32_t c) {
  return c > 0xFFFF && c != kInvalidCodePoint ? 2 : 1;
}

}  // namespace

SourceText::SourceText(std::string_view text) {
  TextPlace place = {1, 1};
  for (bool startsLine = true; !text.empty();) {
    if (startsLine) {
      lines_.push_back({place});
    }
    const std::string_view before = text;
    const char32_t c = takeUtf8(text);
    place =
        c == '\n' ? TextPlace{place.line + 1, 1} : TextPlace{place.line, place.column + unitsIn(c)};
    startsLine = isLineTerminator(c);
    if (!startsLine) {
      lines_.back().text += before.substr(0, before.size() - text.size());
    }
  }
}

TextPlace SourceText::toEditor(TextPlace place) const {
  if (place.line == 0 || place.line > lines_.size()) {
    return place;
  }
  TextPlace converted = lines_[place.line - 1].startInEditor;
  converted.column += place.column - 1;
  std::string_view rest = line(place.line);
  for (uint32_t column = 1; column < place.column && !rest.empty(); column++) {
    converted.column += unitsIn(takeUtf8(rest)) - 1;
  }
  return converted;
}

uint32_t SourceText::lineFromEditor(uint32_t line) const {
  const auto found =
      std::ranges::find(lines_, line, [](const Line& each) { return each.startInEditor.line; });
  return found != lines_.end() ? static_cast<uint32_t>(found - lines_.begin()) + 1 : line;
}

}  // namespace jse::tools::debugger
