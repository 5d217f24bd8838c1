#pragma once

// Numbers as bytes, in the same way on every processor.

#include <bit>
#include <cstdint>
#include <span>

namespace jse::libs {

enum class NumberKind : uint8_t { Unsigned, Signed, Float };

// An integer takes 1 to 8 bytes, and wraps. A float takes 4 or 8, or 10 as the x87 has it.
constexpr size_t kLargestPackedNumber = 10;

double unpackNumber(std::span<const uint8_t> bytes, NumberKind kind, std::endian order);
void packNumber(double number, std::span<uint8_t> bytes, NumberKind kind, std::endian order);

// Its whole part, modulo 2^64.
uint64_t wrapToUint64(double number);

}  // namespace jse::libs
