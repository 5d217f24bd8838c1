#include "tokfmt/checksum.h"

#include <array>

#include "tokfmt/format.h"

namespace jse::tokfmt {
namespace {

// A build for size never names the large table, so the linker drops it.
#ifdef __OPTIMIZE_SIZE__
constexpr auto kCrc32 = crc32Compact;
#else
constexpr auto kCrc32 = crc32Fast;
#endif

constexpr uint32_t shiftOut(uint32_t crc, size_t bits) {
  constexpr uint32_t kPolynomial = 0xEDB88320;
  for (size_t i = 0; i < bits; i++) {
    crc = (crc >> 1) ^ ((crc & 1) != 0 ? kPolynomial : 0);
  }
  return crc;
}

constexpr auto kNibbleTable = [] {
  std::array<uint32_t, 16> table{};
  for (uint32_t nibble = 0; nibble < table.size(); nibble++) {
    table[nibble] = shiftOut(nibble, 4);
  }
  return table;
}();

// Table n gives the effect of a byte that has n more bytes after it.
constexpr size_t kStride = 8;
constexpr auto kByteTables = [] {
  std::array<std::array<uint32_t, 256>, kStride> tables{};
  for (uint32_t byte = 0; byte < 256; byte++) {
    uint32_t crc = byte;
    for (auto& table : tables) {
      crc = shiftOut(crc, 8);
      table[byte] = crc;
    }
  }
  return tables;
}();

}  // namespace

uint32_t crc32Compact(uint32_t crc, Bytes bytes) {
  crc = ~crc;
  for (const uint8_t byte : bytes) {
    crc ^= byte;
    crc = (crc >> 4) ^ kNibbleTable[crc & 0x0F];
    crc = (crc >> 4) ^ kNibbleTable[crc & 0x0F];
  }
  return ~crc;
}

uint32_t crc32Fast(uint32_t crc, Bytes bytes) {
  crc = ~crc;
  for (; bytes.size() >= kStride; bytes = bytes.subspan(kStride)) {
    const uint64_t word = load<uint64_t>(bytes.data()) ^ crc;
    crc = 0;
#pragma GCC unroll 8
    for (size_t i = 0; i < kStride; i++) {
      crc ^= kByteTables[kStride - 1 - i][(word >> (8 * i)) & 0xFF];
    }
  }
  return crc32Compact(~crc, bytes);
}

uint32_t checksumOf(Bytes file) {
  const uint32_t before = kCrc32(0, file.first(kChecksumOffset));
  return kCrc32(before, file.subspan(kChecksumOffset + sizeof(uint32_t)));
}

}  // namespace jse::tokfmt
