#include "runtime/dialects/scriptease/libs/clib/scan.h"

#include <algorithm>

#include "runtime/core/string_builder.h"
#include "runtime/dialects/scriptease/core/reference.h"
#include "runtime/dialects/scriptease/libs/clib/arguments.h"
#include "runtime/dialects/scriptease/libs/clib/number_scan.h"
#include "support/ascii.h"
#include "support/text_search.h"
#include "support/unicode_case.h"
#include "support/utf8.h"

namespace jse::libs::clib {
namespace {

// One step of a format.
struct Directive {
  enum class Kind : uint8_t { Space, Literal, Conversion };

  Kind kind = Kind::Conversion;
  char32_t character = 0;  // the literal, or the conversion's type in lower case
  bool assigns = false;
  uint32_t width = 0;  // none
  TextView set{};      // what is between the brackets
};

class FormatReader {
 public:
  FormatReader(Context& cx, TextView format) : cx_(cx), format_(format) {}

  bool atEnd() const { return position_ == format_.length(); }

  Directive take() {
    const uint32_t start = position_;
    const char32_t first = takeCodePoint(format_, position_);
    if (first != '%') {
      return {isSpace(first) ? Directive::Kind::Space : Directive::Kind::Literal, first};
    }
    Directive directive = {.assigns = !takeIf('*')};
    for (; isAsciiDigit(peek()); position_++) {
      directive.width = std::min(directive.width, UINT32_MAX / 16) * 10 + digitValue(peek());
    }
    while (peek() == 'h' || peek() == 'l' || peek() == 'L') {
      position_++;
    }
    const char32_t type = atEnd() ? 0 : takeCodePoint(format_, position_);
    directive.character = toAsciiCase(type, LetterCase::Lower);
    directive.assigns = directive.assigns && type != '%';
    const bool isSound =
        type == '['
            ? takeSet(directive)
            : type < 0x80 && findUnit("diuoxfegcsn%", static_cast<char16_t>(directive.character));
    if (!isSound) {
      throwError(cx_, ErrorType::Type, "'%' in the format is not a conversion",
                 {String::make(cx_, format_.slice(start, position_))});
    }
    return directive;
  }

 private:
  char16_t peek() const { return atEnd() ? 0 : format_[position_]; }

  bool takeIf(char16_t unit) {
    const bool isThere = peek() == unit;
    position_ += isThere ? 1 : 0;
    return isThere;
  }

  // A bracket that comes first is a member.
  bool takeSet(Directive& directive) {
    const uint32_t start = position_;
    takeIf('^');
    takeIf(']');
    const std::optional<uint32_t> end = findUnit(format_, ']', position_);
    if (end) {
      directive.set = format_.slice(start, *end);
      position_ = *end + 1;
    }
    return end.has_value();
  }

  Context& cx_;
  TextView format_;
  uint32_t position_ = 0;
};

bool isInSet(TextView set, char32_t character) {
  const bool isNegated = set[0] == '^';
  for (uint32_t i = isNegated ? 1 : 0; i < set.length();) {
    const char32_t first = takeCodePoint(set, i);
    char32_t last = first;
    if (i + 1 < set.length() && set[i] == '-') {
      i++;
      last = takeCodePoint(set, i);
    }
    if (character >= first && character <= last) {
      return !isNegated;
    }
  }
  return isNegated;
}

bool accepts(const Directive& directive, char32_t character) {
  if (directive.character == '[') {
    return isInSet(directive.set, character);
  }
  return directive.character == 'c' || !isSpace(character);
}

// These give a hole if the input does not match.
Value scanString(Context& cx, TextSource& source, const Directive& directive) {
  StringBuilder text(cx);
  char32_t character = source.take();
  for (; character != TextSource::kEnd && accepts(directive, character);
       character = source.take()) {
    text.appendCodePoint(character);
  }
  source.putBack(character);
  return text.length() != 0 ? Value(text.finish()) : Value::hole();
}

Value scanField(Context& cx, TextSource& source, const Directive& directive) {
  const auto toValue = [](std::optional<double> number) {
    return number ? Value::number(*number) : Value::hole();
  };
  switch (directive.character) {
    case 'd':
      return toValue(scanInteger(cx, source, 10));
    case 'i':
      return toValue(scanInteger(cx, source, 0));
    case 'u':
    case 'o':
    case 'x': {
      const int radix = directive.character == 'u' ? 10 : directive.character == 'o' ? 8 : 16;
      const std::optional<double> number = scanInteger(cx, source, radix);
      return number ? Value::number(toUnsigned(*number)) : Value::hole();
    }
    case 'e':
    case 'f':
    case 'g':
      return toValue(scanFloat(cx, source));
    case '%':
      return source.takeIf('%') ? Value::undefined() : Value::hole();
    default:
      return scanString(cx, source, directive);
  }
}

Value follow(Context& cx, TextSource& source, const Directive& directive) {
  if (directive.kind == Directive::Kind::Space) {
    source.skipSpace();
    return Value::undefined();
  }
  if (directive.kind == Directive::Kind::Literal) {
    return source.peek() == directive.character ? Value::uint32(source.take()) : Value::hole();
  }
  if (directive.character == 'n') {
    return Value::uint32(source.position());
  }
  if (directive.character != 'c' && directive.character != '[') {
    source.skipSpace();
  }
  const uint32_t usualWidth = directive.character == 'c' ? 1 : TextSource::kNoLimit;
  source.limitTo(directive.width != 0 ? directive.width : usualWidth);
  const Value field = scanField(cx, source, directive);
  source.limitTo(TextSource::kNoLimit);
  return field;
}

bool givesText(const Directive& directive) {
  return directive.character == 's' || directive.character == '[' ||
         (directive.character == 'c' && directive.width != 0);
}

void checkTargets(Context& cx, const Arguments& args, TextView format,
                  std::span<const Value> targets) {
  size_t count = 0;
  for (FormatReader reader(cx, format); !reader.atEnd();) {
    const Directive directive = reader.take();
    if (!directive.assigns) {
      continue;
    }
    if (count == targets.size()) {
      throwTypeError(cx, "The format '%' has more conversions than variables",
                     String::make(cx, format));
    }
    const Value target = targets[count++];
    if (as<Reference>(target) == nullptr && !(givesText(directive) && pointsAtText(cx, target))) {
      throwNotVariable(cx, args, target);
    }
  }
}

}  // namespace

int32_t scanText(Context& cx, const Arguments& args, TextSource& source, String* format,
                 std::span<const Value> targets) {
  checkTargets(cx, args, format->view(cx), targets);
  int32_t count = 0;
  for (FormatReader reader(cx, format->view(cx)); !reader.atEnd();) {
    const Directive directive = reader.take();
    const Value field = follow(cx, source, directive);
    if (field.isHole()) {
      return count == 0 && source.peek() == TextSource::kEnd ? EOF : count;
    }
    if (directive.assigns) {
      if (givesText(directive)) {
        assignText(cx, targets.front(), field.asString());
      } else {
        assign(cx, targets.front(), field);
      }
      targets = targets.subspan(1);
      count += directive.character != 'n' ? 1 : 0;
    }
  }
  return count;
}

}  // namespace jse::libs::clib
