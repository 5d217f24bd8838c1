// String.format.

#include <algorithm>
#include <charconv>
#include <cstdlib>

#include "compat/wml/libraries/libraries.h"
#include "support/ascii.h"

namespace jse::wml {
namespace {

constexpr size_t kDefaultDecimals = 6;

struct Specifier {
  size_t width = 0;
  std::optional<size_t> precision;
  char32_t type = 0;
};

size_t takeCount(TextRef& format) {
  size_t count = 0;
  for (; !format.empty() && isAsciiDigit(format.front()); format.remove_prefix(1)) {
    count = count * 10 + digitValue(format.front());
    checkStringLength(count);
  }
  return count;
}

// From what follows a %.
std::optional<Specifier> takeSpecifier(TextRef& format) {
  Specifier specifier;
  specifier.width = takeCount(format);
  if (format.starts_with('.')) {
    format.remove_prefix(1);
    specifier.precision = takeCount(format);
  }
  if (format.empty() || TextRef(U"dfs").find(format.front()) == TextRef::npos) {
    return std::nullopt;
  }
  specifier.type = format.front();
  format.remove_prefix(1);
  return specifier;
}

Text padded(Text text, size_t width, char32_t filler) {
  return text.insert(0, width - std::min(width, text.size()), filler);
}

Text formatInteger(int64_t number, size_t fewestDigits) {
  const Text digits = number != 0 ? fromLatin1(std::to_string(std::abs(number))) : Text();
  return padded(digits, fewestDigits, '0').insert(0, number < 0 ? 1 : 0, '-');
}

Text formatFixed(float number, size_t decimals) {
  constexpr size_t kLongestWholePart = 48;
  std::string room(kLongestWholePart + decimals, ' ');
  const char* end = std::to_chars(room.data(), room.data() + room.size(), number,
                                  std::chars_format::fixed, static_cast<int>(decimals))
                        .ptr;
  return fromLatin1({room.c_str(), end});
}

std::optional<Text> convert(const Specifier& specifier, const Value& value) {
  if (specifier.type == 's') {
    // A width above the precision does not count.
    const size_t longest = specifier.precision.value_or(SIZE_MAX);
    return padded(Text(value.toString().asString().substr(0, longest)),
                  specifier.width <= longest ? specifier.width : 0, ' ');
  }
  if (specifier.type == 'f') {
    const Value number = value.toFloat();
    if (!number.isFloat()) {
      return std::nullopt;
    }
    return padded(formatFixed(number.asFloat(), specifier.precision.value_or(kDefaultDecimals)),
                  specifier.width, ' ');
  }
  const Value number = value.toNumber();
  if (!number.isValid() || number.asNumber() < INT32_MIN || number.asNumber() > INT32_MAX) {
    return std::nullopt;
  }
  return padded(formatInteger(*truncated(number), specifier.precision.value_or(1)), specifier.width,
                ' ');
}

}  // namespace

// The first specifier takes the value, and any others stand for nothing.
Value formatValue(TextRef format, const Value& value) {
  Text result;
  bool isTaken = false;
  while (!format.empty()) {
    const char32_t c = format.front();
    const bool isPercentSign = format.starts_with(U"%%");
    format.remove_prefix(isPercentSign ? 2 : 1);
    if (c != '%' || isPercentSign) {
      result += c;
      continue;
    }
    const std::optional<Specifier> specifier = takeSpecifier(format);
    if (!specifier) {
      return {};
    }
    const std::optional<Text> text =
        std::exchange(isTaken, true) ? Text() : convert(*specifier, value);
    if (!text) {
      return {};
    }
    result += *text;
  }
  return Value::string(std::move(result));
}

}  // namespace jse::wml
