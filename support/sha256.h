#pragma once

// FIPS 180-4. It is here because the runtime links no library that has it.

#include <array>
#include <initializer_list>
#include <string_view>

namespace jse {

using Sha256Digest = std::array<char, 32>;

// Of the parts, one after the other.
Sha256Digest sha256(std::initializer_list<std::string_view> parts);

// RFC 2104.
Sha256Digest hmacSha256(std::string_view key, std::initializer_list<std::string_view> parts);

// In a time that does not depend on where they differ.
bool isSameDigest(const Sha256Digest& expected, std::string_view given);

inline std::string_view bytesOf(const Sha256Digest& digest) {
  return {digest.data(), digest.size()};
}

}  // namespace jse
