#include "support/number_text.h"

#include <gtest/gtest.h>

#include <bit>
#include <charconv>
#include <cmath>
#include <cstdlib>
#include <limits>
#include <random>
#include <string>
#include <vector>

#include "support/number_digits.h"

namespace jse {
namespace {

constexpr double kInfinite = std::numeric_limits<double>::infinity();
constexpr double kLargest = std::numeric_limits<double>::max();

std::string shortest(double value) {
  NumberBuffer buffer;
  return std::string(formatNumber(value, buffer));
}

std::string fixed(double value, int digits) {
  LongNumberBuffer buffer;
  return std::string(formatDecimal(value, Notation::Fixed, digits, buffer));
}

std::string exponential(double value, std::optional<int> digits) {
  LongNumberBuffer buffer;
  return std::string(formatDecimal(value, Notation::Exponential, digits, buffer));
}

std::string precision(double value, int digits) {
  LongNumberBuffer buffer;
  return std::string(formatDecimal(value, Notation::General, digits, buffer));
}

std::string inRadix(double value, int radix) {
  std::string text(formatRadix(value, radix, {}), '?');
  formatRadix(value, radix, text);
  return text;
}

double parse(const std::string& text) {
  return parseNumber(std::string_view(text));
}

// The C++ library's scientific notation, with the exponent written as JavaScript writes it.
template <typename Number, typename... Precision>
std::string reference(Number value, Precision... digits) {
  std::array<char, 1000> buffer{};
  char* end = std::to_chars(buffer.data(), buffer.data() + buffer.size(), value,
                            std::chars_format::scientific, digits...)
                  .ptr;
  std::string text(buffer.data(), end);
  const size_t exponent = text.find('e') + 2;
  if (text[exponent] == '0') {
    text.erase(exponent, 1);
  }
  return text;
}

// Positive doubles: random ones, and those around every power of two and of ten.
std::vector<double> samples(int randomCount) {
  std::vector<double> values = {5e-324, kLargest};
  const auto addWithNeighbours = [&](double value) {
    values.insert(values.end(),
                  {std::nextafter(value, 0), value, std::nextafter(value, kInfinite)});
  };
  for (int exponent = -1073; exponent <= 1023; ++exponent) {
    addWithNeighbours(std::ldexp(1, exponent));
  }
  for (int exponent = -323; exponent <= 308; ++exponent) {
    addWithNeighbours(std::strtod(("1e" + std::to_string(exponent)).c_str(), nullptr));
  }
  std::mt19937_64 random(1);
  for (int i = 0; i < randomCount; ++i) {
    values.push_back(std::bit_cast<double>(1 + random() % std::bit_cast<uint64_t>(kLargest)));
    values.push_back(static_cast<double>(1 + random() % 1000000) / 1000);
  }
  return values;
}

TEST(FormatNumber, ChoosesTheNotation) {
  EXPECT_EQ(shortest(0), "0");
  EXPECT_EQ(shortest(-0.0), "0");
  EXPECT_EQ(shortest(-17), "-17");
  EXPECT_EQ(shortest(4294967295), "4294967295");
  EXPECT_EQ(shortest(4294967296), "4294967296");
  EXPECT_EQ(shortest(0.1 + 0.2), "0.30000000000000004");
  EXPECT_EQ(shortest(1e20), "100000000000000000000");
  EXPECT_EQ(shortest(1e21), "1e+21");
  EXPECT_EQ(shortest(1e-6), "0.000001");
  EXPECT_EQ(shortest(-1.5e-7), "-1.5e-7");
  EXPECT_EQ(shortest(5e-324), "5e-324");
  EXPECT_EQ(shortest(-kInfinite), "-Infinity");
  EXPECT_EQ(shortest(std::nan("")), "NaN");
}

TEST(FormatNumber, AgreesWithTheLibraryAndReadsBack) {
  for (const double value : samples(100000)) {
    ASSERT_EQ(exponential(value, std::nullopt), reference(value));
    ASSERT_EQ(parse(shortest(value)), value);
  }
}

TEST(FormatNumber, ExactFallbackAgreesWithTheFastPath) {
  for (const double value : samples(5000)) {
    std::array<char, kMaxShortestDigits> fast{};
    std::array<char, kMaxShortestDigits> exact{};
    const Digits fastDigits = shortestDecimalDigits(value, fast);
    const Digits exactDigits = shortestDigits(value, 10, exact);
    ASSERT_EQ(std::string(fast.data(), fastDigits.count),
              std::string(exact.data(), exactDigits.count));
    ASSERT_EQ(fastDigits.point, exactDigits.point);
  }
}

TEST(FormatFixed, RoundsTheExactValueWithTiesUp) {
  EXPECT_EQ(fixed(0.5, 0), "1");
  EXPECT_EQ(fixed(2.5, 0), "3");
  EXPECT_EQ(fixed(-2.5, 0), "-3");
  EXPECT_EQ(fixed(1.005, 2), "1.00");
  EXPECT_EQ(fixed(99.996, 2), "100.00");
  EXPECT_EQ(fixed(0.006, 2), "0.01");
  EXPECT_EQ(fixed(0.0006, 2), "0.00");
  EXPECT_EQ(fixed(-1e-9, 1), "-0.0");
  EXPECT_EQ(fixed(-0.0, 1), "0.0");
  EXPECT_EQ(fixed(1000000000000000128.0, 0), "1000000000000000128");
  EXPECT_EQ(fixed(0.1, 25), "0.1000000000000000055511151");
  EXPECT_EQ(fixed(-1e20, 100), "-1" + std::string(20, '0') + "." + std::string(100, '0'));
  EXPECT_EQ(fixed(1e21, 2), "1e+21");
}

TEST(FormatExponential, PadsAndRounds) {
  EXPECT_EQ(exponential(0, std::nullopt), "0e+0");
  EXPECT_EQ(exponential(0, 2), "0.00e+0");
  EXPECT_EQ(exponential(25, 0), "3e+1");
  EXPECT_EQ(exponential(-9.99, 1), "-1.0e+1");
  for (const double value : samples(500)) {
    // The library rounds a tie to even, so ties are left to the cases above.
    if (!reference(value, 800).substr(102).starts_with("5000000000")) {
      ASSERT_EQ(exponential(value, 100), reference(value, 100));
    }
  }
}

TEST(FormatPrecision, ChoosesTheNotation) {
  EXPECT_EQ(precision(0, 3), "0.00");
  EXPECT_EQ(precision(123.456, 3), "123");
  EXPECT_EQ(precision(123.456, 2), "1.2e+2");
  EXPECT_EQ(precision(999.9, 3), "1.00e+3");
  EXPECT_EQ(precision(0.000001, 2), "0.0000010");
  EXPECT_EQ(precision(0.0000001, 2), "1.0e-7");
}

TEST(FormatRadix, WritesWholeAndFractionalDigits) {
  EXPECT_EQ(inRadix(0, 2), "0");
  EXPECT_EQ(inRadix(-255.5, 16), "-ff.8");
  EXPECT_EQ(inRadix(35, 36), "z");
  EXPECT_EQ(inRadix(1.0 / 3, 3), "0.1");
  EXPECT_EQ(inRadix(0.1, 2), "0.0001100110011001100110011001100110011001100110011001101");
  EXPECT_EQ(inRadix(5e-324, 2), "0." + std::string(1073, '0') + "1");
  EXPECT_EQ(inRadix(kLargest, 2), std::string(53, '1') + std::string(971, '0'));
}

TEST(FormatRadix, WholeNumbersReadBack) {
  int radix = 2;
  for (const double value : samples(1000)) {
    if (value == std::floor(value)) {
      ASSERT_EQ(parseDigits(std::string_view(inRadix(value, radix)), radix), value) << radix;
      radix = radix == 36 ? 2 : radix + 1;
    }
  }
}

TEST(ParseNumber, FollowsTheGrammar) {
  EXPECT_EQ(parse(" \t\n"), 0);
  EXPECT_EQ(parse(" +.5e1\r"), 5);
  EXPECT_EQ(parse("5."), 5);
  EXPECT_EQ(parse("010"), 10);
  EXPECT_EQ(parse("0XfF"), 255);
  EXPECT_EQ(parse("0o17"), 15);
  EXPECT_EQ(parse("0b11"), 3);
  EXPECT_EQ(parse("-Infinity"), -kInfinite);
  EXPECT_EQ(parse("1e99999999999999999999"), kInfinite);
  EXPECT_EQ(parse("1e-99999999999999999999"), 0);
  EXPECT_EQ(parse("0." + std::string(5000, '0') + "1e5001"), 1);
  EXPECT_EQ(parseNumber(std::u16string_view(u"\uFEFF12\u2028")), 12);
  EXPECT_TRUE(std::signbit(parse("-0")));
  for (const char* bad : {".", "-", "e5", "1e", "1e+", "0x", "-0x1", "0b2", "1 2", "infinity"}) {
    EXPECT_TRUE(std::isnan(parse(bad))) << bad;
  }
}

TEST(ParseNumber, RoundsCorrectlyAroundHalfwayPoints) {
  for (const double value : samples(1000)) {
    const long double halfway = (static_cast<long double>(value) + std::nextafter(value, 0)) / 2;
    std::string above = reference(halfway, 800);
    above[above.find('e') - 1] = '1';
    for (const std::string& text :
         {reference(halfway, 800), above, reference(halfway, 17), reference(halfway, 24)}) {
      ASSERT_EQ(parse(text), std::strtod(text.c_str(), nullptr)) << text;
    }
  }
  EXPECT_EQ(parse("1.7976931348623158e308"), kLargest);
  EXPECT_EQ(parse("1.7976931348623159e308"), kInfinite);
}

TEST(ParsePrefix, IgnoresWhatFollows) {
  EXPECT_EQ(parseFloatPrefix(" 1.5e+x"), 1.5);
  EXPECT_EQ(parseFloatPrefix("1.2.3"), 1.2);
  EXPECT_EQ(parseFloatPrefix("Infinityx"), kInfinite);
  EXPECT_TRUE(std::isnan(parseFloatPrefix("")));
  EXPECT_EQ(parseIntPrefix(" -0x1fz", 0), -31);
  EXPECT_EQ(parseIntPrefix("0x1f", 10), 0);
  EXPECT_EQ(parseIntPrefix("9007199254740993", 0), 9007199254740992.0);
  EXPECT_EQ(parseIntPrefix("9007199254740995", 0), 9007199254740996.0);
  EXPECT_EQ(parseIntPrefix(std::string_view(std::string(400, 'z')), 36), kInfinite);
  EXPECT_TRUE(std::isnan(parseIntPrefix("1", 37)));
  EXPECT_TRUE(std::isnan(parseIntPrefix("0x", 16)));
}

TEST(WrapToInt32, TruncatesModuloTwoToThe32) {
  EXPECT_EQ(wrapToInt32(-1.9), -1);
  EXPECT_EQ(wrapToInt32(2147483648.0), INT32_MIN);
  EXPECT_EQ(wrapToInt32(-4294967297.0), -1);
  EXPECT_EQ(wrapToInt32(9007199254740994.0), 2);
  EXPECT_EQ(wrapToInt32(1e-300), 0);
  EXPECT_EQ(wrapToInt32(kInfinite), 0);
  EXPECT_EQ(wrapToInt32(std::nan("")), 0);
}

}  // namespace
}  // namespace jse
