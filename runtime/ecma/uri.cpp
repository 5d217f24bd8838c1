#include "runtime/ecma/uri.h"

#include <array>
#include <optional>
#include <string_view>

#include "runtime/core/context.h"
#include "runtime/core/string_builder.h"
#include "runtime/ecma/argument_checks.h"
#include "support/ascii.h"
#include "support/unicode_case.h"
#include "support/utf8.h"

namespace jse::ecma {
namespace {

constexpr const char* kUnreservedMarks = "-_.!~*'()";
constexpr const char* kUriDelimiters = ";/?:@&=+$,#";
constexpr const char* kMarksKeptByEscape = "@*_+-./";

// "%XX" stands for a byte, and "%uXXXX" for a code unit.
enum class EscapeForm : uint8_t { Byte = 3, Unit = 6 };

constexpr uint32_t lengthOf(EscapeForm form) {
  return static_cast<uint32_t>(form);
}

bool isLegacy(Escaping escaping) {
  return !options::kUri || (options::kAnnexB && escaping == Escaping::Legacy);
}

bool isAmong(const char* marks, char32_t c) {
  for (; *marks != '\0'; marks++) {
    if (static_cast<uint8_t>(*marks) == c) {
      return true;
    }
  }
  return false;
}

bool isKeptDelimiter(Escaping escaping, char32_t c) {
  return escaping == Escaping::Uri && isAmong(kUriDelimiters, c);
}

bool needsEscape(Escaping escaping, char16_t unit) {
  return digitValue(unit) == kMaxRadix && !isKeptDelimiter(escaping, unit) &&
         !isAmong(isLegacy(escaping) ? kMarksKeptByEscape : kUnreservedMarks, unit);
}

void appendEscape(StringBuilder& out, char16_t value) {
  out.append('%');
  if (value > 0xFF) {
    out.append('u');
  }
  for (int shift = value > 0xFF ? 12 : 4; shift >= 0; shift -= 4) {
    const char digit = digitCharacter((value >> shift) & 0xF);
    out.append(static_cast<char16_t>(toAsciiCase(digit, LetterCase::Upper)));
  }
}

// The value of the escape at `index`, if there is one of that form.
std::optional<char16_t> readEscape(const TextView& text, uint32_t index, EscapeForm form) {
  const uint32_t end = index + lengthOf(form);
  if (end > text.length() || text[index++] != '%' ||
      (form == EscapeForm::Unit && text[index++] != 'u')) {
    return std::nullopt;
  }
  int value = 0;
  for (; index < end; index++) {
    const int digit = digitValue(text[index]);
    if (digit >= 16) {
      return std::nullopt;
    }
    value = value * 16 + digit;
  }
  return static_cast<char16_t>(value);
}

// Steps over one escape, or else over the percent sign alone.
char16_t takeLegacyEscape(const TextView& text, uint32_t& index) {
  for (const EscapeForm form : {EscapeForm::Unit, EscapeForm::Byte}) {
    if (const std::optional<char16_t> unit = readEscape(text, index, form)) {
      index += lengthOf(form);
      return *unit;
    }
  }
  index++;
  return '%';
}

// Steps over the escapes of one code point.
char32_t takeEscapedCodePoint(Context& cx, const TextView& text, uint32_t& index) {
  constexpr uint32_t kEscapeLength = lengthOf(EscapeForm::Byte);
  std::array<char, 4> bytes;
  uint32_t count = 0;
  for (; count < bytes.size(); count++) {
    const std::optional<char16_t> byte =
        readEscape(text, index + count * kEscapeLength, EscapeForm::Byte);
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

}  // namespace

Value percentEncode(Context& cx, const Arguments& args) {
  const TextView text = textArgument(cx, args, 0);
  const auto escaping = args.variant<Escaping>();
  StringBuilder out(cx);
  for (uint32_t index = 0; index < text.length();) {
    cx.checkInterrupt();
    const char16_t unit = text[index];
    if (!needsEscape(escaping, unit)) {
      out.append(unit);
      index++;
    } else if (isLegacy(escaping)) {
      appendEscape(out, unit);
      index++;
    } else {
      const char32_t codePoint = takeCodePoint(text, index);
      if (isSurrogate(codePoint)) {
        throwError(cx, ErrorType::Uri, "URI malformed: it has a lone surrogate");
      }
      std::array<char, 4> bytes;
      for (const char byte : std::string_view(bytes.data(), encodeUtf8(codePoint, bytes))) {
        appendEscape(out, static_cast<uint8_t>(byte));
      }
    }
  }
  return out.finish();
}

Value percentDecode(Context& cx, const Arguments& args) {
  const TextView text = textArgument(cx, args, 0);
  const auto escaping = args.variant<Escaping>();
  StringBuilder out(cx);
  for (uint32_t index = 0; index < text.length();) {
    cx.checkInterrupt();
    if (const char16_t unit = text[index]; unit != '%') {
      out.append(unit);
      index++;
      continue;
    }
    const uint32_t start = index;
    const char32_t codePoint =
        isLegacy(escaping) ? takeLegacyEscape(text, index) : takeEscapedCodePoint(cx, text, index);
    if (isKeptDelimiter(escaping, codePoint)) {
      out.append(text.slice(start, index));
    } else {
      out.appendCodePoint(codePoint);
    }
  }
  return out.finish();
}

}  // namespace jse::ecma
