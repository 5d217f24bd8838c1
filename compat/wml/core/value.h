#pragma once

// WMLScript's values, and the conversions of WAP-193's chapter 7.

#include <bit>
#include <cstdint>
#include <memory>
#include <optional>
#include <utility>

#include "compat/wml/format/text.h"

namespace jse::wml {

// Without floats no value is ever one, so the optimiser drops the code for them.
#ifdef WS_NO_FLOAT
constexpr bool kHasFloats = false;
#else
constexpr bool kHasFloats = true;
#endif

constexpr size_t kMaxStringLength = size_t{1} << 24;
// Throws a Failure above that.
void checkStringLength(size_t length);

class Value {
 public:
  // As `typeof` numbers them.
  enum class Type : uint8_t { Integer, Float, String, Boolean, Invalid };

  Value() = default;  // `invalid`
  // Each gives `invalid` for what the type cannot hold.
  static Value integer(int64_t value) {
    return std::in_range<int32_t>(value) ? Value(Type::Integer, static_cast<int32_t>(value))
                                         : Value();
  }
  static Value real(double value);
  static Value boolean(bool value) { return Value(Type::Boolean, value ? 1 : 0); }
  static Value string(Text text);
  static Value emptyString() { return Value(Type::String, 0); }
  static Value utf8(std::string_view bytes);

  Type type() const { return type_; }
  bool isValid() const { return type() != Type::Invalid; }
  bool isInteger() const { return type() == Type::Integer; }
  bool isFloat() const { return kHasFloats && type() == Type::Float; }
  bool isString() const { return type() == Type::String; }

  int32_t asInteger() const { return bits_; }
  float asFloat() const { return std::bit_cast<float>(bits_); }
  // Of an integer or a float.
  double asNumber() const { return isFloat() ? static_cast<double>(asFloat()) : asInteger(); }
  bool asBoolean() const { return bits_ != 0; }
  TextRef asString() const { return text_ != nullptr ? TextRef(*text_) : TextRef(); }

  // For a string. It changes the text in place if no other value has that.
  void append(TextRef more);
  // Its share of what its text takes.
  size_t memoryUse() const;

  // Each gives `invalid` if there is no such conversion.
  Value toInteger() const;
  Value toFloat() const;
  Value toNumber() const;  // an integer if it can be one
  Value toString() const;
  Value toBoolean() const;

 private:
  Value(Type type, int32_t bits) : type_(type), bits_(bits) {}

  Type type_ = Type::Invalid;
  int32_t bits_ = 0;
  std::shared_ptr<Text> text_;  // null for the empty string
};

// Two integers, two floats, or `invalid` twice.
std::pair<Value, Value> toNumbers(const Value& left, const Value& right);

// The number that the text starts with, after any space. If it must be `whole`, only space follows.
enum class Extent : uint8_t { Start, Whole };
Value parseInteger(TextRef text, Extent extent);
Value parseFloat(TextRef text, Extent extent);

TextRef trimmed(TextRef text);

}  // namespace jse::wml
