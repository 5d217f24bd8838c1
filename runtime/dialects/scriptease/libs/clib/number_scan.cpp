#include "runtime/dialects/scriptease/libs/clib/number_scan.h"

#include <limits>

#include "runtime/core/string_builder.h"
#include "support/ascii.h"
#include "support/number_text.h"
#include "support/unicode_case.h"

namespace jse::libs::clib {
namespace {

int takeSign(TextSource& source) {
  if (source.takeIf('-')) {
    return -1;
  }
  source.takeIf('+');
  return 1;
}

// Gives whether there were any.
bool takeDigits(TextSource& source, int radix, StringBuilder& digits) {
  const uint32_t start = digits.length();
  char32_t character = source.take();
  for (; digitValue(character) < radix; character = source.take()) {
    digits.append(static_cast<char16_t>(character));
  }
  source.putBack(character);
  return digits.length() > start;
}

// All of it, in any case, or nothing.
bool takeWord(TextSource& source, const char* word) {
  if (*word == '\0') {
    return true;
  }
  const char32_t character = source.take();
  if (toAsciiCase(character, LetterCase::Lower) == static_cast<char32_t>(*word) &&
      takeWord(source, word + 1)) {
    return true;
  }
  source.putBack(character);
  return false;
}

// The "x" of "0x", if a digit follows it.
bool takeHexadecimalMark(TextSource& source) {
  const char32_t mark = source.take();
  if ((mark == 'x' || mark == 'X') && digitValue(source.peek()) < 16) {
    return true;
  }
  source.putBack(mark);
  return false;
}

void takeExponent(TextSource& source, StringBuilder& text) {
  const char32_t mark = source.take();
  if (mark == 'e' || mark == 'E') {
    const char32_t next = source.peek();
    const char32_t sign = next == '+' || next == '-' ? source.take() : TextSource::kEnd;
    text.append(sign == '-' ? "e-" : "e");
    if (takeDigits(source, 10, text)) {
      return;
    }
    source.putBack(sign);
  }
  source.putBack(mark);
}

}  // namespace

std::optional<double> scanInteger(Context& cx, TextSource& source, int radix) {
  const int sign = takeSign(source);
  StringBuilder digits(cx);
  if ((radix == 0 || radix == 16) && source.takeIf('0')) {
    digits.append('0');
    radix = takeHexadecimalMark(source) || radix == 16 ? 16 : 8;
  }
  radix = radix != 0 ? radix : 10;
  takeDigits(source, radix, digits);
  if (digits.length() == 0) {
    return std::nullopt;
  }
  const double magnitude = parseDigits(digits.view(), radix);
  return magnitude != 0 ? sign * magnitude : 0;
}

std::optional<double> scanFloat(Context& cx, TextSource& source) {
  const int sign = takeSign(source);
  if (takeWord(source, "inf")) {
    takeWord(source, "inity");
    return sign * std::numeric_limits<double>::infinity();
  }
  if (takeWord(source, "nan")) {
    return std::numeric_limits<double>::quiet_NaN();
  }
  StringBuilder text(cx);
  bool hasDigits = takeDigits(source, 10, text);
  if (source.takeIf('.')) {
    text.append('.');
    hasDigits = takeDigits(source, 10, text) || hasDigits;
    if (!hasDigits) {
      source.putBack('.');
    }
  }
  if (!hasDigits) {
    return std::nullopt;
  }
  takeExponent(source, text);
  return sign * parseFloatPrefix(text.view());
}

double toUnsigned(double integer) {
  return integer < 0 && integer >= INT32_MIN ? integer + 0x1p32 : integer;
}

}  // namespace jse::libs::clib
