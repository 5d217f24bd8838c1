#include "runtime/core/value.h"

#include <gtest/gtest.h>

#include <bit>
#include <cmath>
#include <limits>

namespace jse {
namespace {

TEST(Value, WholeNumbersBecomeInt32sButMinusZeroDoesNot) {
  EXPECT_TRUE(Value::number(INT32_MIN).isIdenticalTo(Value::int32(INT32_MIN)));
  EXPECT_TRUE(Value::number(0.0).isInt32());
  EXPECT_TRUE(Value::number(-0.0).isDouble());
  EXPECT_TRUE(std::signbit(Value::number(-0.0).asNumber()));
  EXPECT_TRUE(Value::number(2147483648.0).isDouble());
  EXPECT_EQ(Value::uint32(UINT32_MAX).asNumber(), 4294967295.0);
}

TEST(Value, NoDoubleReadsAsAnotherType) {
  using Limits = std::numeric_limits<double>;
  for (const double number : {Limits::infinity(), -Limits::infinity(), Limits::denorm_min(),
                              Limits::lowest(), std::bit_cast<double>(~uint64_t{0})}) {
    const Value value = Value::number(number);
    EXPECT_TRUE(value.isDouble());
    EXPECT_FALSE(value.isObject() || value.isString() || value.isInternal());
    EXPECT_TRUE(value.asDouble() == number || (std::isnan(number) && std::isnan(value.asDouble())));
  }
}

TEST(Value, ConstantsAreOnlyThemselves) {
  EXPECT_TRUE(Value::null().isNullish() && Value::undefined().isNullish());
  EXPECT_FALSE(Value::boolean(false).isNullish() || Value::null().isBoolean());
  for (const Value value : {Value::null(), Value::undefined(), Value::boolean(true)}) {
    EXPECT_FALSE(value.isObject() || value.isString() || value.isNumber() || value.isHole());
  }
}

}  // namespace
}  // namespace jse
