#include "support/compact_sqrt.h"

#include <gtest/gtest.h>

#include <bit>
#include <cmath>
#include <cstdint>
#include <limits>
#include <random>
#include <vector>

namespace jse {
namespace {

// Of both signs and all magnitudes.
std::vector<double> radicands(int randomCount) {
  using Limits = std::numeric_limits<double>;
  std::vector<double> values;
  for (const double magnitude :
       {0.0, 0.1, 1.0, 2.0, 3.0, 9.0, std::nextafter(1.0, 0.0), std::nextafter(4.0, 0.0),
        Limits::denorm_min(), 3 * Limits::denorm_min(), Limits::min(), Limits::max(),
        Limits::infinity(), Limits::quiet_NaN()}) {
    values.insert(values.end(), {magnitude, -magnitude});
  }
  std::seed_seq seed{randomCount};
  std::mt19937_64 generator(seed);
  for (int i = 0; i < randomCount; ++i) {
    values.push_back(std::bit_cast<double>(generator()));
  }
  return values;
}

bool isSame(double left, double right) {
  return std::isnan(left) ? std::isnan(right)
                          : std::bit_cast<uint64_t>(left) == std::bit_cast<uint64_t>(right);
}

TEST(CompactSqrt, AgreesWithTheCLibrary) {
  for (const double value : radicands(100'000)) {
    ASSERT_TRUE(isSame(compactSqrt(value), std::sqrt(value))) << value;
  }
}

}  // namespace
}  // namespace jse
