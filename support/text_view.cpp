#include "support/text_view.h"

#include <algorithm>
#include <cstring>

#include "support/tuning.h"

namespace jse {

bool operator==(TextView left, TextView right) {
  if (left.length() != right.length()) {
    return false;
  }
  if (tuning::kFastPaths && left.isWide() && right.isWide() && !left.empty()) {
    return std::memcmp(left.wide(), right.wide(), left.length() * sizeof(char16_t)) == 0;
  }
  return compare(left, right) == 0;
}

int compare(TextView left, TextView right) {
  const uint32_t common = std::min(left.length(), right.length());
  if (tuning::kFastPaths && !left.isWide() && !right.isWide() && common != 0) {
    if (const int order = std::memcmp(left.narrow(), right.narrow(), common); order != 0) {
      return order;
    }
  } else {
    for (uint32_t i = 0; i < common; ++i) {
      if (left[i] != right[i]) {
        return left[i] - right[i];
      }
    }
  }
  if (left.length() == right.length()) {
    return 0;
  }
  return left.length() < right.length() ? -1 : 1;
}

}  // namespace jse
