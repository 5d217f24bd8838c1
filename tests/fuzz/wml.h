#pragma once

#include <string_view>

namespace jse::fuzz {

void fuzzWmlSource(std::string_view input);
void fuzzWmlBytecode(std::string_view input);

}  // namespace jse::fuzz
