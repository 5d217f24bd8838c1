#pragma once

// The parts of display() that only arrange text. They can throw.

#include <cstdint>
#include <span>

#include "runtime/core/string_builder.h"

namespace jse::tools {

bool isIdentifier(TextView text);

// As a string literal.
void appendQuoted(StringBuilder& out, TextView text);

enum class Brackets : uint8_t { Square, Curly };

// On one line if they fit, and otherwise indented on several. `depth` is how many lists are open.
void appendList(StringBuilder& out, Brackets brackets, std::span<String* const> entries,
                uint32_t depth);

}  // namespace jse::tools
