#include "runtime/core/typed_array.h"

namespace jse {
namespace {

// Ties go to the even integer.
int32_t clampToByte(double number) {
  if (!(number > 0) || number >= 255) {
    return number >= 255 ? 255 : 0;
  }
  const auto below = static_cast<int32_t>(number);
  const double fraction = number - below;
  return fraction > 0.5 || (fraction == 0.5 && below % 2 != 0) ? below + 1 : below;
}

}  // namespace

void storeElement(ObjectKind kind, std::byte* data, uint32_t index, double number) {
  switch (kind) {
    case ObjectKind::Float32Array:
      return detail::storeAt(data, index, static_cast<float>(number));
    case ObjectKind::Float64Array:
      return detail::storeAt(data, index, number);
    case ObjectKind::Uint8ClampedArray:
      return storeIntegerElement(kind, data, index, clampToByte(number));
    default:
      return storeIntegerElement(kind, data, index, wrapToInt32(number));
  }
}

}  // namespace jse
