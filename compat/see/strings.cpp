// SEE's strings, which are copied as they cross.

#include <algorithm>
#include <climits>

#include "compat/see/bridge.h"
#include "runtime/core/conversions.h"
#include "support/utf8.h"

using namespace jse;
using namespace jse::see;

namespace {

void reserve(SEE_string* string, size_t length) {
  if (string->is_interned != 0) {
    SEE_error_throw(string->interpreter, string->interpreter->TypeError,
                    "An interned string cannot be changed");
  }
  // SEE's allocator counts bytes in an unsigned int.
  constexpr size_t kLongest = UINT_MAX / sizeof(SEE_char_t);
  if (length > kLongest) {
    SEE_error_throw(string->interpreter, string->interpreter->RangeError,
                    "A string cannot have a length of %zu", length);
  }
  if (length > string->capacity) {
    const size_t capacity = std::clamp(size_t{string->length} * 2, length, kLongest);
    SEE_char_t* data = SEE_NEW_ARRAY(string->interpreter, SEE_char_t, capacity);
    std::copy_n(string->data, string->length, data);
    string->data = data;
    string->capacity = capacity;
  }
}

void append(SEE_string* string, TextView text) {
  reserve(string, size_t{string->length} + text.length());
  for (uint32_t i = 0; i < text.length(); i++) {
    string->data[string->length++] = text[i];
  }
}

void appendLiterally(SEE_string* literal, char16_t unit) {
  constexpr std::u16string_view kEscaped = u"\"\\\b\t\n\v\f\r";
  constexpr std::string_view kLetters = "\"\\btnvfr";
  std::array<char, sizeof "\\uFFFF"> text{static_cast<char>(unit)};
  if (const size_t known = kEscaped.find(unit); known != std::u16string_view::npos) {
    text = {'\\', kLetters[known]};
  } else if (unit < ' ' || unit > '~') {
    std::snprintf(text.data(), text.size(), unit <= 0xFF ? "\\x%02X" : "\\u%04X", unit);
  }
  append(literal, text.data());
}

}  // namespace

SEE_string* see::makeString(SEE_interpreter* interp, TextView text) {
  SEE_string* string = SEE_string_new(interp, text.length());
  append(string, text);
  return string;
}

SEE_string* see::internWeakly(SEE_interpreter* interp, std::u16string_view text) {
  boehm::joinThread();
  SEE_string* string = interp->engine->interned.find(std::u16string(text));
  if (string == nullptr) {
    string = makeString(interp, text);
    string->is_interned = 1;
    interp->engine->interned.set(std::u16string(text), string);
  }
  return string;
}

SEE_string* see::nameOf(SEE_interpreter* interp, PropertyKey key) {
  return internWeakly(interp, inEngine(interp, [&](Context& cx) {
                        const TextView text = key.toString(cx)->view(cx);
                        auto* units = cx.heap.makeDataArray<char16_t>(size_t{text.length()} + 1);
                        for (uint32_t i = 0; i < text.length(); i++) {
                          units[i] = text[i];
                        }
                        return std::u16string_view(units, text.length());
                      }));
}

String* see::toEngine(Context& cx, const SEE_string* string) {
  if (string == nullptr) {
    throwTypeError(cx, "The host has given NULL for a string");
  }
  return String::make(cx, unitsOf(string));
}

PropertyKey see::keyOf(Context& cx, const SEE_string* name) {
  return toPropertyKey(cx, toEngine(cx, name));
}

SEE_string* SEE_string_new(SEE_interpreter* interp, unsigned int space) {
  SEE_string* string = SEE_NEW(interp, SEE_string);
  string->interpreter = interp;
  reserve(string, space);
  return string;
}

SEE_string* SEE_string_dup(SEE_interpreter* interp, const SEE_string* s) {
  return makeString(interp, unitsOf(s));
}

SEE_string* SEE_string_concat(SEE_interpreter* interp, const SEE_string* a, const SEE_string* b) {
  SEE_string* joined = SEE_string_dup(interp, a);
  SEE_string_append(joined, b);
  return joined;
}

SEE_string* SEE_string_substr(SEE_interpreter* interp, const SEE_string* s, int index, int length) {
  if (index < 0 || length < 0 || int64_t{index} + length > s->length) {
    SEE_error_throw(interp, interp->RangeError, "The substring is outside its string");
  }
  return makeString(interp, unitsOf(s).substr(index, length));
}

SEE_string* SEE_string_literal(SEE_interpreter* interp, const SEE_string* s) {
  SEE_string* literal = makeString(interp, "\"");
  for (const char16_t unit : unitsOf(s)) {
    appendLiterally(literal, unit);
  }
  append(literal, "\"");
  return literal;
}

SEE_string* SEE_string_sprintf(SEE_interpreter* interp, const char* format, ...) {
  va_list arguments;
  va_start(arguments, format);
  SEE_string* string = SEE_string_vsprintf(interp, format, arguments);
  va_end(arguments);
  return string;
}

SEE_string* SEE_string_vsprintf(SEE_interpreter* interp, const char* format, va_list arguments) {
  va_list copy;
  va_copy(copy, arguments);
  const size_t size = std::max(std::vsnprintf(nullptr, 0, format, copy), 0);
  va_end(copy);
  char* bytes = SEE_NEW_ARRAY(interp, char, size + 1);
  std::vsnprintf(bytes, size + 1, format, arguments);

  SEE_string* string = SEE_string_new(interp, size);
  for (std::string_view rest(bytes, size); !rest.empty();) {
    const char32_t c = takeUtf8(rest);
    std::array<char16_t, 2> units{};
    const size_t count = encodeUtf16(c != kInvalidCodePoint ? c : kReplacementCharacter, units);
    append(string, std::u16string_view(units.data(), count));
  }
  return string;
}

void SEE_string_addch(SEE_string* s, SEE_char_t ch) {
  const char16_t unit = ch;
  append(s, TextView(&unit, 1));
}

void SEE_string_append(SEE_string* s, const SEE_string* more) {
  append(s, unitsOf(more));
}

void SEE_string_append_int(SEE_string* s, int number) {
  NumberBuffer buffer;
  append(s, formatNumber(number, buffer));
}

int SEE_string_fputs(const SEE_string* s, FILE* file) {
  for (uint32_t index = 0; index < s->length;) {
    const char32_t c = takeCodePoint(unitsOf(s), index);
    std::array<char, 4> bytes{};
    const size_t count = encodeUtf8(isSurrogate(c) ? kReplacementCharacter : c, bytes);
    if (std::fwrite(bytes.data(), 1, count, file) != count) {
      return EOF;
    }
  }
  return 0;
}

int SEE_string_cmp(const SEE_string* a, const SEE_string* b) {
  return std::clamp(unitsOf(a).compare(unitsOf(b)), -1, 1);
}

SEE_string* SEE_intern(SEE_interpreter* interp, const SEE_string* s) {
  constexpr int kPinned = 2;
  if (s == nullptr || (s->is_interned == kPinned && s->interpreter == interp)) {
    return const_cast<SEE_string*>(s);
  }
  SEE_string* string = internWeakly(interp, unitsOf(s));
  return std::exchange(string->is_interned, kPinned) != kPinned ? pin(interp, string) : string;
}

SEE_string* SEE_intern_ascii(SEE_interpreter* interp, const char* text) {
  return SEE_intern(interp, makeString(interp, text));
}
