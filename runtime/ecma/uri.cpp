#include "runtime/ecma/uri.h"

#include <array>
#include <optional>
#include <string_view>

#include "runtime/core/conversions.h"
#include "runtime/core/errors.h"
#include "runtime/core/string_builder.h"
#include "support/ascii.h"
#include "support/text_search.h"
#include "support/unicode_case.h"
#include "support/utf8.h"

namespace jse::ecma {
namespace {

constexpr TextView kUnreservedMarks = "-_.!~*'()";
constexpr TextView kUriDelimiters = ";/?:@&=+$,#";
constexpr TextView kMarksKeptByEscape = "@*_+-./";
constexpr uint32_t kEscapeLength = 3;

bool isAlphanumericOr(TextView marks, char16_t unit) {
  return isAsciiLetter(unit) || isAsciiDigit(unit) || findUnit(marks, unit);
}

void appendEscape(StringBuilder& out, TextView prefix, uint32_t value, int digits) {
  out.append(prefix);
  for (int shift = 4 * (digits - 1); shift >= 0; shift -= 4) {
    const char digit = digitCharacter((value >> shift) & 0xF);
    out.append(static_cast<char16_t>(toAsciiCase(digit, LetterCase::Upper)));
  }
}

// The value of the escape at `index`, if there is `prefix` and then that many hexadecimal digits.
std::optional<char16_t> readEscape(TextView text, uint32_t index, TextView prefix,
                                   uint32_t digits) {
  const uint32_t first = index + prefix.length();
  if (first + digits > text.length() || text.slice(index, first) != prefix) {
    return std::nullopt;
  }
  uint32_t value = 0;
  for (uint32_t i = first; i < first + digits; i++) {
    if (digitValue(text[i]) >= 16) {
      return std::nullopt;
    }
    value = value * 16 + digitValue(text[i]);
  }
  return static_cast<char16_t>(value);
}

Value encode(Context& cx, Value value, TextView keptDelimiters) {
  const TextView text = toString(cx, value)->view(cx);
  StringBuilder out(cx);
  for (uint32_t index = 0; index < text.length();) {
    if (isAlphanumericOr(kUnreservedMarks, text[index]) || findUnit(keptDelimiters, text[index])) {
      out.append(text[index++]);
      continue;
    }
    const char32_t codePoint = takeCodePoint(text, index);
    if (isSurrogate(codePoint)) {
      throwError(cx, ErrorType::Uri, "URI malformed: it has a lone surrogate");
    }
    std::array<char, 4> bytes;
    for (const char byte : std::string_view(bytes.data(), encodeUtf8(codePoint, bytes))) {
      appendEscape(out, "%", static_cast<uint8_t>(byte), 2);
    }
  }
  return out.finish();
}

// Steps over the escapes of one code point.
char32_t takeEscapedCodePoint(Context& cx, TextView text, uint32_t& index) {
  std::array<char, 4> bytes;
  uint32_t count = 0;
  for (; count < bytes.size(); count++) {
    const std::optional<char16_t> byte = readEscape(text, index + count * kEscapeLength, "%", 2);
    if (!byte) {
      break;
    }
    bytes[count] = static_cast<char>(*byte);
  }
  if (count == 0) {
    throwError(cx, ErrorType::Uri, "URI malformed: an escape needs two hexadecimal digits");
  }
  std::string_view rest(bytes.data(), count);
  const char32_t codePoint = takeUtf8(rest);
  if (codePoint == kInvalidCodePoint || isSurrogate(codePoint)) {
    throwError(cx, ErrorType::Uri, "URI malformed: the escapes are not UTF-8");
  }
  index += (count - static_cast<uint32_t>(rest.size())) * kEscapeLength;
  return codePoint;
}

Value decode(Context& cx, Value value, TextView keptEscaped) {
  const TextView text = toString(cx, value)->view(cx);
  StringBuilder out(cx);
  for (uint32_t index = 0; index < text.length();) {
    if (text[index] != '%') {
      out.append(text[index++]);
      continue;
    }
    const uint32_t start = index;
    const char32_t codePoint = takeEscapedCodePoint(cx, text, index);
    if (codePoint < 0x80 && findUnit(keptEscaped, static_cast<char16_t>(codePoint))) {
      out.append(text.slice(start, index));
    } else {
      out.appendCodePoint(codePoint);
    }
  }
  return out.finish();
}

}  // namespace

Value encodeUri(Context& cx, const Arguments& args) {
  return encode(cx, args[0], kUriDelimiters);
}

Value encodeUriComponent(Context& cx, const Arguments& args) {
  return encode(cx, args[0], {});
}

Value decodeUri(Context& cx, const Arguments& args) {
  return decode(cx, args[0], kUriDelimiters);
}

Value decodeUriComponent(Context& cx, const Arguments& args) {
  return decode(cx, args[0], {});
}

Value escape(Context& cx, const Arguments& args) {
  const TextView text = toString(cx, args[0])->view(cx);
  StringBuilder out(cx);
  for (uint32_t index = 0; index < text.length(); index++) {
    const char16_t unit = text[index];
    if (isAlphanumericOr(kMarksKeptByEscape, unit)) {
      out.append(unit);
    } else if (unit <= 0xFF) {
      appendEscape(out, "%", unit, 2);
    } else {
      appendEscape(out, "%u", unit, 4);
    }
  }
  return out.finish();
}

Value unescape(Context& cx, const Arguments& args) {
  const TextView text = toString(cx, args[0])->view(cx);
  StringBuilder out(cx);
  for (uint32_t index = 0; index < text.length();) {
    if (text[index] != '%') {
      out.append(text[index++]);
    } else if (const std::optional<char16_t> unit = readEscape(text, index, "%u", 4)) {
      out.append(*unit);
      index += 2 * kEscapeLength;
    } else {
      const std::optional<char16_t> byte = readEscape(text, index, "%", 2);
      out.append(byte.value_or('%'));
      index += byte ? kEscapeLength : 1;
    }
  }
  return out.finish();
}

}  // namespace jse::ecma
