#pragma once

#include <cstdint>

#include "tokfmt/bytes.h"

namespace jse::tokfmt {

// Two ways to continue a CRC-32 (as in zlib, starting from 0): with a table of 64 bytes, or of 8
// KiB.
uint32_t crc32Compact(uint32_t crc, Bytes bytes);
uint32_t crc32Fast(uint32_t crc, Bytes bytes);

// What the header's checksum must be. `file` holds at least the header.
uint32_t checksumOf(Bytes file);

}  // namespace jse::tokfmt
