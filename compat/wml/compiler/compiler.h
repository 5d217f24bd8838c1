#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "compat/wml/format/bytecode.h"

namespace jse::wml {

// From UTF-8 to standard bytecode. It throws a Failure.
std::vector<uint8_t> compile(std::string_view source);

}  // namespace jse::wml
