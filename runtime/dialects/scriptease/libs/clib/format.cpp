#include "runtime/dialects/scriptease/libs/clib/format.h"

#include <algorithm>
#include <cmath>
#include <cstdio>

#include "runtime/core/string_builder.h"
#include "runtime/dialects/scriptease/libs/clib/arguments.h"
#include "runtime/dialects/scriptease/libs/clib/number_scan.h"
#include "runtime/dialects/scriptease/vm/operations.h"
#include "support/ascii.h"
#include "support/c_locale.h"
#include "support/text_search.h"
#include "support/utf8.h"

namespace jse::libs::clib {
namespace {

constexpr int kLargestField = 1'000'000;

struct Conversion {
  bool isLeftAligned = false;
  bool showsPlus = false;
  bool showsSpace = false;
  bool isAlternate = false;
  bool padsWithZeros = false;
  int width = 0;
  int precision = -1;  // none
  char16_t type = 0;
};

bool isOneOf(char16_t unit, TextView choices) {
  return findUnit(choices, unit).has_value();
}

// A character counts as its code, unless it is an ordinary string that spells a number.
double toNumberOrCode(Context& cx, Value value) {
  const double number = toNumber(cx, value);
  if (!value.isString() || value.asString()->length() != 1) {
    return number;
  }
  const TextPointer* pointer = value.asString()->pointer();
  const char16_t unit = value.asString()->view(cx)[0];
  const bool isCharacter = (pointer != nullptr && pointer->text == nullptr) || !isAsciiDigit(unit);
  return isCharacter ? unit : number;
}

class Formatter {
 public:
  Formatter(Context& cx, String* format, std::span<const Value> values, IfMissing ifMissing)
      : cx_(cx), format_(format->view(cx)), values_(values), ifMissing_(ifMissing), out_(cx) {}

  String* run() {
    while (const std::optional<uint32_t> start = findUnit(format_, '%', position_)) {
      cx_.checkInterrupt();
      out_.append(format_.slice(position_, *start));
      start_ = *start;
      position_ = start_ + 1;
      convert();
    }
    out_.append(format_.slice(position_, format_.length()));
    return out_.finish();
  }

 private:
  char16_t peek() const { return position_ < format_.length() ? format_[position_] : 0; }

  bool takeIf(char16_t unit) {
    const bool isThere = peek() == unit;
    position_ += isThere ? 1 : 0;
    return isThere;
  }

  [[noreturn]] void fail(ErrorType type, const char* message) const {
    throwError(cx_, type, message, {String::make(cx_, format_.slice(start_, position_))});
  }

  Value takeValue() {
    if (values_.empty()) {
      fail(ErrorType::Type, "The format has no value for '%'");
    }
    const Value value = values_.front();
    values_ = values_.subspan(1);
    return scriptease::valueOfArgument(cx_, value);
  }

  int takeFieldSize() {
    double size = 0;
    if (takeIf('*')) {
      size = toInteger(cx_, takeValue());
    } else {
      for (; isAsciiDigit(peek()); position_++) {
        size = size * 10 + digitValue(peek());
      }
    }
    if (std::fabs(size) > kLargestField) {
      fail(ErrorType::Range, "The width or precision of '%' is more than a million");
    }
    return static_cast<int>(size);
  }

  Conversion takeConversion() {
    Conversion conversion;
    for (; isOneOf(peek(), "-+ #0"); position_++) {
      conversion.isLeftAligned |= peek() == '-';
      conversion.showsPlus |= peek() == '+';
      conversion.showsSpace |= peek() == ' ';
      conversion.isAlternate |= peek() == '#';
      conversion.padsWithZeros |= peek() == '0';
    }
    const int width = takeFieldSize();
    conversion.isLeftAligned |= width < 0;
    conversion.width = std::abs(width);
    if (takeIf('.')) {
      conversion.precision = takeFieldSize();
    }
    while (isOneOf(peek(), "hlL")) {
      position_++;
    }
    conversion.type = peek();
    position_ = std::min(position_ + 1, format_.length());
    return conversion;
  }

  void convert() {
    if (takeIf('%')) {
      out_.append('%');
      return;
    }
    if (values_.empty() && ifMissing_ == IfMissing::KeepText) {
      out_.append('%');
      return;
    }
    const Conversion conversion = takeConversion();
    if (isOneOf(conversion.type, "diuoxX")) {
      appendInteger(conversion, toNumberOrCode(cx_, takeValue()));
    } else if (isOneOf(conversion.type, "fFeEgGaA")) {
      const double number = toNumber(cx_, takeValue());
      // The sign of a NaN differs between processors.
      appendAsC(conversion, "", std::isnan(number) ? std::fabs(number) : number);
    } else if (conversion.type == 's') {
      appendString(conversion, toCString(cx_, takeValue())->view(cx_));
    } else if (conversion.type == 'c') {
      appendCharacter(conversion, takeValue());
    } else if (isOneOf(conversion.type, "np")) {
      fail(ErrorType::Type, "A format cannot have '%', since scripts have no addresses");
    } else {
      out_.append(format_.slice(start_, position_));
    }
  }

  void appendInteger(Conversion conversion, double number) {
    const double integer = std::isnan(number) ? 0 : std::trunc(number);
    const bool isSigned = isOneOf(conversion.type, "di");
    conversion.isAlternate = conversion.isAlternate && isOneOf(conversion.type, "oxX");
    if (!isSigned && integer >= 0 && integer < 0x1p64) {
      appendAsC(conversion, "ll", static_cast<unsigned long long>(integer));
    } else if (integer >= -0x1p63 && integer < 0x1p63) {
      appendAsC(conversion, "ll", static_cast<long long>(isSigned ? integer : toUnsigned(integer)));
    } else {
      conversion.type = 'f';
      conversion.precision = 0;
      conversion.isAlternate = false;
      appendAsC(conversion, "", integer);
    }
  }

  // C's library gets only a format that was put together here, for this type of number.
  template <typename Number>
  void appendAsC(const Conversion& conversion, std::string_view size, Number number) {
    std::array<char, 16> format{};
    char* end = format.data();
    const auto add = [&](std::string_view part) { end = std::ranges::copy(part, end).out; };
    add("%");
    add(conversion.isLeftAligned ? "-" : "");
    add(conversion.showsPlus ? "+" : "");
    add(conversion.showsSpace ? " " : "");
    add(conversion.isAlternate ? "#" : "");
    add(conversion.padsWithZeros ? "0" : "");
    add("*.*");
    add(size);
    *end = static_cast<char>(conversion.type);

    const auto print = [&](std::span<char> room) {
      const int length = inCLocale([&] {
        return std::snprintf(room.data(), room.size(), format.data(), conversion.width,
                             conversion.precision, number);
      });
      if (length < 0) {
        throwOutOfMemory(cx_);
      }
      return static_cast<uint32_t>(length);
    };
    std::array<char, 64> usualRoom{};
    std::span<char> room = usualRoom;
    const uint32_t length = print(room);
    if (length >= room.size()) {
      room = {cx_.heap.makeDataArray<char>(length + 1), length + 1};
      print(room);
    }
    out_.append(TextView(room.data(), length));
  }

  void appendString(const Conversion& conversion, TextView text) {
    const uint32_t longest = conversion.precision >= 0 ? conversion.precision : UINT32_MAX;
    appendPadded(conversion, text.slice(0, std::min(text.length(), longest)));
  }

  void appendCharacter(const Conversion& conversion, Value value) {
    char32_t character = 0;
    if (!value.isString()) {
      character = toUint32(cx_, value);
    } else if (uint32_t start = 0; value.asString()->length() != 0) {
      character = takeCodePoint(value.asString()->view(cx_), start);
    }
    std::array<char16_t, 2> units{};
    const size_t count =
        encodeUtf16(character <= kMaxCodePoint ? character : kReplacementCharacter, units);
    appendPadded(conversion, std::u16string_view(units.data(), count));
  }

  void appendPadded(const Conversion& conversion, TextView text) {
    if (conversion.isLeftAligned) {
      out_.append(text);
    }
    const char16_t padding = conversion.padsWithZeros && !conversion.isLeftAligned ? '0' : ' ';
    for (int64_t length = text.length(); length < conversion.width; length++) {
      out_.append(padding);
    }
    if (!conversion.isLeftAligned) {
      out_.append(text);
    }
  }

  Context& cx_;
  TextView format_;
  std::span<const Value> values_;
  IfMissing ifMissing_;
  StringBuilder out_;
  uint32_t start_ = 0;  // of the conversion that is being read
  uint32_t position_ = 0;
};

}  // namespace

String* formatText(Context& cx, String* format, std::span<const Value> values,
                   IfMissing ifMissing) {
  return Formatter(cx, format, values, ifMissing).run();
}

}  // namespace jse::libs::clib
