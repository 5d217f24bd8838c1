#include "tools/sec/repl/display_text.h"

#include <algorithm>
#include <array>
#include <cstdio>

#include "support/unicode.h"
#include "support/utf8.h"

namespace jse::tools {
namespace {

constexpr uint32_t kLineWidth = 76;
constexpr TextView kIndent = "  ";
constexpr TextView kSeparator = ", ";
// An array's elements share lines if none is longer than this.
constexpr uint32_t kShortEntry = 20;

bool contains(TextView text, char16_t unit) {
  for (uint32_t i = 0; i < text.length(); i++) {
    if (text[i] == unit) {
      return true;
    }
  }
  return false;
}

void appendEscaped(StringBuilder& out, char32_t c, char16_t quote) {
  constexpr std::u32string_view kCharacters = U"\b\t\n\v\f\r\\";
  constexpr std::u16string_view kLetters = u"btnvfr\\";
  const bool isControl = c < ' ' || (c >= 0x7F && c <= 0x9F);
  if (const size_t place = kCharacters.find(c); place != std::u32string_view::npos || c == quote) {
    out.append('\\');
    out.append(c == quote ? quote : kLetters[place]);
  } else if (isControl || isSurrogate(c) || isLineTerminator(c)) {
    std::array<char, sizeof "\\uFFFF"> escape{};
    std::snprintf(escape.data(), escape.size(), isControl ? "\\x%02X" : "\\u%04X",
                  static_cast<uint16_t>(c));
    out.append(escape.data());
  } else {
    out.appendCodePoint(c);
  }
}

void startLine(StringBuilder& out) {
  out.append('\n');
  out.append(kIndent);
}

void appendIndented(StringBuilder& out, TextView text) {
  for (uint32_t i = 0; i < text.length(); i++) {
    if (text[i] == '\n') {
      startLine(out);
    } else {
      out.append(text[i]);
    }
  }
}

bool spansLines(const String* entry) {
  return contains(entry->flatView(), '\n');
}

bool isShort(const String* entry) {
  return entry->length() <= kShortEntry && !spansLines(entry);
}

bool fitOnOneLine(std::span<String* const> entries, size_t width) {
  size_t length = 0;
  for (const String* entry : entries) {
    length += entry->length() + kSeparator.length();
  }
  return length <= width && std::ranges::none_of(entries, spansLines);
}

void appendOnOneLine(StringBuilder& out, std::span<String* const> entries) {
  for (size_t i = 0; i < entries.size(); i++) {
    out.append(i == 0 ? " " : kSeparator);
    out.append(entries[i]);
  }
  out.append(entries.empty() ? "" : " ");
}

// Each line takes one entry, and then as many more as fit in `width`.
void appendOnLines(StringBuilder& out, std::span<String* const> entries, uint32_t width) {
  uint32_t lineStart = 0;
  for (size_t i = 0; i < entries.size(); i++) {
    out.append(i == 0 ? "" : ",");
    if (i == 0 || out.length() - lineStart + entries[i]->length() > width) {
      lineStart = out.length();
      startLine(out);
    } else {
      out.append(' ');
    }
    appendIndented(out, entries[i]->flatView());
  }
  out.append('\n');
}

}  // namespace

bool isIdentifier(TextView text) {
  for (uint32_t i = 0; i < text.length();) {
    const bool isFirst = i == 0;
    const char32_t c = takeCodePoint(text, i);
    if (!(isFirst ? isIdentifierStart(c) : isIdentifierPart(c))) {
      return false;
    }
  }
  return !text.empty();
}

void appendQuoted(StringBuilder& out, TextView text) {
  const char16_t quote = contains(text, '\'') && !contains(text, '"') ? '"' : '\'';
  out.append(quote);
  for (uint32_t i = 0; i < text.length();) {
    appendEscaped(out, takeCodePoint(text, i), quote);
  }
  out.append(quote);
}

void appendList(StringBuilder& out, Brackets brackets, std::span<String* const> entries,
                uint32_t depth) {
  const bool isArray = brackets == Brackets::Square;
  const uint32_t width = kLineWidth - depth * kIndent.length();
  out.append(isArray ? '[' : '{');
  if (fitOnOneLine(entries, width)) {
    appendOnOneLine(out, entries);
  } else {
    appendOnLines(out, entries, isArray && std::ranges::all_of(entries, isShort) ? width : 0);
  }
  out.append(isArray ? ']' : '}');
}

}  // namespace jse::tools
