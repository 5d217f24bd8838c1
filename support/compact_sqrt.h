#pragma once

namespace jse {

// Correctly rounded, like std::sqrt. It is slower, but smaller on a CPU without floating point, and
// does not bring in errno.
double compactSqrt(double value);

}  // namespace jse
