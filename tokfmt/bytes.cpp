#include "tokfmt/bytes.h"

namespace jse::tokfmt {

uint8_t Cursor::byte() {
  if (rest_.empty()) {
    fail();
    return 0;
  }
  const uint8_t value = rest_.front();
  rest_ = rest_.subspan(1);
  return value;
}

uint32_t Cursor::varint() {
  constexpr uint32_t kLastShift = 28;
  uint32_t value = 0;
  for (uint32_t shift = 0;; shift += 7) {
    const uint32_t next = byte();
    if (failed_ || (shift == kLastShift && next > 0x0F)) {
      fail();
      return 0;
    }
    value |= (next & 0x7F) << shift;
    if (next < 0x80) {
      return value;
    }
  }
}

int32_t Cursor::signedVarint() {
  const uint32_t zigzag = varint();
  return static_cast<int32_t>((zigzag >> 1) ^ (0 - (zigzag & 1)));
}

double Cursor::float64() {
  const Bytes bytes = take(sizeof(double));
  return bytes.empty() ? 0 : loadDouble(bytes.data());
}

Bytes Cursor::take(size_t count) {
  if (count > rest_.size()) {
    fail();
    return {};
  }
  const Bytes taken = rest_.first(count);
  rest_ = rest_.subspan(count);
  return taken;
}

void Cursor::fail() {
  failed_ = true;
  rest_ = {};
}

}  // namespace jse::tokfmt
