#include "compat/wml/core/value.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <limits>

#include "compat/wml/format/bytecode.h"

namespace jse::wml {
namespace {

struct SignedText {
  bool isNegative = false;
  std::string digits;  // and whatever else may be part of a number
  bool isAll = false;
};

SignedText signedTextOf(TextRef text) {
  constexpr TextRef kNumberCharacters = U"0123456789.eE+-";
  text = trimmed(text);
  const bool isNegative = text.starts_with('-');
  text.remove_prefix(isNegative || text.starts_with('+') ? 1 : 0);
  const TextRef number = text.substr(0, text.find_first_not_of(kNumberCharacters));
  return {isNegative, toUtf8(number), number.size() == text.size()};
}

// The shortest that reads back as the same float, and never as an integer.
std::string formatFloat(float value) {
  std::array<char, 32> room{};
  std::string text(room.data(), std::to_chars(room.begin(), room.end(), value).ptr);
  return text.find_first_of(".e") == std::string::npos ? text + ".0" : text;
}

}  // namespace

void checkStringLength(size_t length) {
  if (length > kMaxStringLength) {
    throw Failure{WS_ERR_MEMORY, "a string cannot be longer than 16777216 characters"};
  }
}

Value Value::real(double value) {
  // From here on, a double rounds to infinity.
  constexpr double kTooLarge = 0x1.FFFFFFp127;
  if (!kHasFloats || std::isnan(value) || std::fabs(value) >= kTooLarge) {
    return {};
  }
  const auto rounded = static_cast<float>(value);
  const bool underflows = std::fabs(rounded) < std::numeric_limits<float>::min();
  return {Type::Float, std::bit_cast<int32_t>(underflows ? 0.0F : rounded)};
}

Value Value::string(Text text) {
  checkStringLength(text.size());
  Value value = emptyString();
  if (!text.empty()) {
    value.text_ = std::make_shared<Text>(std::move(text));
  }
  return value;
}

Value Value::utf8(std::string_view bytes) {
  std::optional<Text> text = fromUtf8(bytes);
  return text ? string(std::move(*text)) : Value();
}

void Value::append(TextRef more) {
  checkStringLength(asString().size() + more.size());
  if (text_.use_count() == 1) {
    text_->append(more);
  } else {
    *this = string(Text(asString()).append(more));
  }
}

size_t Value::memoryUse() const {
  return text_ != nullptr ? (sizeof(Text) + text_->size() * sizeof(char32_t)) / text_.use_count()
                          : 0;
}

Value Value::toInteger() const {
  if (isString()) {
    return parseInteger(asString(), Extent::Whole);
  }
  if (type() == Type::Boolean) {
    return integer(asBoolean() ? 1 : 0);
  }
  return isInteger() ? *this : Value();
}

Value Value::toFloat() const {
  if (isString()) {
    return parseFloat(asString(), Extent::Whole);
  }
  return isValid() ? real(toNumber().asNumber()) : Value();
}

Value Value::toNumber() const {
  if (isFloat()) {
    return *this;
  }
  const Value whole = toInteger();
  return !whole.isValid() && isString() ? toFloat() : whole;
}

Value Value::toString() const {
  if (isInteger()) {
    return utf8(std::to_string(asInteger()));
  }
  if (isFloat()) {
    return utf8(formatFloat(asFloat()));
  }
  return type() == Type::Boolean ? utf8(asBoolean() ? "true" : "false") : *this;
}

Value Value::toBoolean() const {
  if (isInteger() || isFloat()) {
    return boolean(asNumber() != 0);
  }
  return isString() ? boolean(!asString().empty()) : *this;
}

std::pair<Value, Value> toNumbers(const Value& left, const Value& right) {
  for (const auto convert : {&Value::toInteger, &Value::toFloat}) {
    std::pair both((left.*convert)(), (right.*convert)());
    if (both.first.isValid() && both.second.isValid()) {
      return both;
    }
  }
  return {};
}

Value parseInteger(TextRef text, Extent extent) {
  const SignedText number = signedTextOf(text);
  const char* last = number.digits.data() + number.digits.size();
  uint32_t magnitude = 0;
  const auto [end, error] = std::from_chars(number.digits.data(), last, magnitude);
  if (error != std::errc() || (extent == Extent::Whole && (end != last || !number.isAll))) {
    return {};
  }
  return Value::integer(number.isNegative ? -int64_t{magnitude} : magnitude);
}

Value parseFloat(TextRef text, Extent extent) {
  if (!kHasFloats) {
    return {};
  }
  const SignedText number = signedTextOf(text);
  const size_t length = lengthOfNumber(number.digits);
  if (length == 0 ||
      (extent == Extent::Whole && (length != number.digits.size() || !number.isAll))) {
    return {};
  }
  const std::optional<float> magnitude = floatOf(number.digits.substr(0, length));
  return magnitude ? Value::real(number.isNegative ? -*magnitude : *magnitude) : Value();
}

TextRef trimmed(TextRef text) {
  text.remove_prefix(std::ranges::find_if_not(text, isSpace) - text.begin());
  while (!text.empty() && isSpace(text.back())) {
    text.remove_suffix(1);
  }
  return text;
}

}  // namespace jse::wml
