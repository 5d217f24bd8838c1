#include <algorithm>
#include <cmath>

#include "support/ascii.h"
#include "support/number_digits.h"
#include "support/number_text.h"
#include "support/tuning.h"

namespace jse {
namespace {

// Plain notation is used from 1e-6 up to, but not including, 1e21.
constexpr int kMinPlainPoint = -5;
constexpr int kMaxPlainPoint = 21;
constexpr double kFirstExponential = 1e21;

constexpr Digits kZero{0, 1};

// Counts every character, and stores those that fit.
class NumberWriter {
 public:
  explicit NumberWriter(std::span<char> out) : out_(out) {}

  size_t length() const { return length_; }
  std::string_view text() const { return {out_.data(), length_}; }

  // Writes the sign and drops it from `value`. True if that, and a name, was all there is to write.
  bool writeSignOrName(double& value) {
    if (value < 0) {
      put('-');
    }
    value = std::fabs(value);
    if (std::isfinite(value)) {
      return false;
    }
    for (const char c : std::string_view(std::isnan(value) ? "NaN" : "Infinity")) {
      put(c);
    }
    return true;
  }

  void writePlain(std::span<const char> characters, Digits digits, int fractionDigits) {
    if (digits.point <= 0) {
      put('0');
    }
    writeRange(characters, digits, 0, digits.point);
    if (fractionDigits > 0) {
      put('.');
      writeRange(characters, digits, digits.point, digits.point + fractionDigits);
    }
  }

  void writeExponential(std::span<const char> characters, Digits digits, int fractionDigits) {
    writePlain(characters, {digits.count, 1}, fractionDigits);
    const int exponent = digits.point - 1;
    put('e');
    put(exponent < 0 ? '-' : '+');
    const auto magnitude = static_cast<unsigned>(std::abs(exponent));
    for (unsigned place = 100; place > 0; place /= 10) {
      if (magnitude >= place || place == 1) {
        put(digitCharacter(magnitude / place % 10));
      }
    }
  }

 private:
  void put(char c) {
    if (length_ < out_.size()) {
      out_[length_] = c;
    }
    ++length_;
  }

  // Places outside the digits hold zeros.
  void writeRange(std::span<const char> characters, Digits digits, int begin, int end) {
    for (int i = begin; i < end; ++i) {
      put(i >= 0 && i < digits.count ? characters[i] : '0');
    }
  }

  std::span<char> out_;
  size_t length_ = 0;
};

bool isUint32(double magnitude) {
  return magnitude <= UINT32_MAX && static_cast<uint32_t>(magnitude) == magnitude;
}

// Fills `out` from its end, and returns the part that it used.
std::span<char> integerDigits(uint32_t value, uint32_t radix, std::span<char> out) {
  size_t begin = out.size();
  do {
    out[--begin] = digitCharacter(value % radix);
    value /= radix;
  } while (value != 0);
  return out.subspan(begin);
}

// Not inlined, so that its large frame is never on the stack together with that of shortestDigits.
[[gnu::noinline]] Digits roundedDigits(double magnitude, Notation notation, int requested,
                                       std::span<char> out) {
  DecimalExpansion expansion(BinaryFloat::of(magnitude));
  if (notation != Notation::General) {
    requested += notation == Notation::Fixed ? expansion.point() : 1;
  }
  return expansion.takeRounded(requested, out);
}

}  // namespace

std::string_view formatNumber(double value, NumberBuffer& buffer) {
  if (tuning::kFastPaths && value >= 0 && isUint32(value)) {
    const std::span<char> digits = integerDigits(static_cast<uint32_t>(value), 10, buffer);
    // Callers may rely on the text starting where the buffer does.
    std::copy(digits.begin(), digits.end(), buffer.begin());
    return {buffer.data(), digits.size()};
  }
  return formatDecimal(value, Notation::General, std::nullopt, buffer);
}

std::string_view formatDecimal(double value, Notation notation, std::optional<int> requestedDigits,
                               std::span<char> out) {
  NumberWriter writer(out);
  if (writer.writeSignOrName(value)) {
    return writer.text();
  }
  const int requested = requestedDigits.value_or(kMaxPlainPoint);
  bool isShortest = !requestedDigits;
  if (notation == Notation::Fixed && value >= kFirstExponential) {
    notation = Notation::Exponential;
    isShortest = true;
  }
  std::array<char, kMaxPlainPoint + kMaxRequestedDigits> characters;
  Digits digits = kZero;
  if (value != 0) {
    digits = isShortest ? shortestDecimalDigits(value, characters)
                        : roundedDigits(value, notation, requested, characters);
  }

  const bool isPlain =
      notation == Notation::Fixed || (notation == Notation::General &&
                                      digits.point >= kMinPlainPoint && digits.point <= requested);
  int fractionDigits = isShortest ? digits.count : requested;
  if (notation == Notation::General || isShortest) {
    fractionDigits -= isPlain ? digits.point : 1;
  }
  if (isPlain) {
    writer.writePlain(characters, digits, fractionDigits);
  } else {
    writer.writeExponential(characters, digits, fractionDigits);
  }
  return writer.text();
}

size_t formatRadix(double value, int radix, std::span<char> out) {
  NumberWriter writer(out);
  if (writer.writeSignOrName(value)) {
    return writer.length();
  }
  std::array<char, kMaxShortestDigits> characters;
  if (tuning::kFastPaths && isUint32(value)) {
    const std::span<char> used = integerDigits(static_cast<uint32_t>(value), radix, characters);
    const auto count = static_cast<int>(used.size());
    writer.writePlain(used, {count, count}, 0);
  } else {
    const Digits digits = value == 0 ? kZero : shortestDigits(value, radix, characters);
    writer.writePlain(characters, digits, digits.count - digits.point);
  }
  return writer.length();
}

}  // namespace jse
