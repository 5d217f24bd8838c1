// <ctype.h>, for ASCII, whatever the locale.

#include "runtime/core/string_builder.h"
#include "runtime/dialects/scriptease/libs/clib/arguments.h"
#include "runtime/dialects/scriptease/libs/clib/tables.h"
#include "runtime/dialects/scriptease/libs/clib/text_source.h"
#include "support/ascii.h"
#include "support/unicode_case.h"

namespace jse::libs::clib {
namespace {

constexpr bool isAlphanumeric(char32_t c) {
  return digitValue(c) < kMaxRadix;
}

constexpr bool isInAscii(char32_t c) {
  return c < 0x80;
}

constexpr bool isControl(char32_t c) {
  return c < ' ' || c == 0x7F;
}

constexpr bool isPrintable(char32_t c) {
  return isInAscii(c) && !isControl(c);
}

constexpr bool isGraphic(char32_t c) {
  return isPrintable(c) && c != ' ';
}

constexpr bool isPunctuation(char32_t c) {
  return isGraphic(c) && !isAlphanumeric(c);
}

constexpr bool isLower(char32_t c) {
  return c >= 'a' && c <= 'z';
}

constexpr bool isUpper(char32_t c) {
  return c >= 'A' && c <= 'Z';
}

constexpr bool isHexadecimal(char32_t c) {
  return digitValue(c) < 16;
}

template <bool (*Test)(char32_t)>
Value classify(Context& cx, const Arguments& args) {
  return Value::boolean(Test(static_cast<char32_t>(characterArgument(cx, args, 0))));
}

constexpr char32_t toLower(char32_t c) {
  return toAsciiCase(c, LetterCase::Lower);
}

constexpr char32_t toUpper(char32_t c) {
  return toAsciiCase(c, LetterCase::Upper);
}

constexpr char32_t toAscii(char32_t c) {
  return c & 0x7F;
}

// A number for a number, and a string for a string.
template <char32_t (*Change)(char32_t)>
Value convertCharacter(Context& cx, const Arguments& args) {
  const char32_t changed = Change(static_cast<char32_t>(characterArgument(cx, args, 0)));
  if (!args[0].isString()) {
    return Value::int32(static_cast<int32_t>(changed));
  }
  StringBuilder text(cx);
  if (args[0].asString()->length() != 0) {
    text.appendCodePoint(changed);
  }
  // A cfunction's character stays one.
  const TextPointer* pointer = args[0].asString()->pointer();
  return pointer != nullptr && pointer->text == nullptr ? text.finish()->asPointer(cx, {})
                                                        : text.finish();
}

constexpr std::array kAllCharactersFunctions = {
    secure("isalnum", classify<isAlphanumeric>, 1),
    secure("isalpha", classify<isAsciiLetter>, 1),
    secure("isascii", classify<isInAscii>, 1),
    secure("iscntrl", classify<isControl>, 1),
    secure("isdigit", classify<isAsciiDigit>, 1),
    secure("isgraph", classify<isGraphic>, 1),
    secure("islower", classify<isLower>, 1),
    secure("isprint", classify<isPrintable>, 1),
    secure("ispunct", classify<isPunctuation>, 1),
    secure("isspace", classify<isSpace>, 1),
    secure("isupper", classify<isUpper>, 1),
    secure("isxdigit", classify<isHexadecimal>, 1),
    secure("toascii", convertCharacter<toAscii>, 1),
    secure("tolower", convertCharacter<toLower>, 1),
    secure("toupper", convertCharacter<toUpper>, 1),
};
constexpr auto kCharactersFunctions = builtIn("CLIB", kAllCharactersFunctions);

}  // namespace

Functions characterFunctions() {
  return kCharactersFunctions.span();
}

}  // namespace jse::libs::clib
