#pragma once

// FIPS 180-4. It is here because the runtime links no library that has it.

#include <array>
#include <initializer_list>
#include <string_view>

namespace jse {

using Sha256Digest = std::array<char, 32>;

// Of the parts, one after the other.
Sha256Digest sha256(std::initializer_list<std::string_view> parts);

}  // namespace jse
