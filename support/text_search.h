#pragma once

#include <cstdint>
#include <optional>

#include "support/text_view.h"

namespace jse {

// The first place at or after `from` where `needle` starts.
std::optional<uint32_t> findText(TextView text, TextView needle, uint32_t from = 0);

// The last place at or before `from` where `needle` starts.
std::optional<uint32_t> findLastText(TextView text, TextView needle, uint32_t from);

// The first place at or after `from` that holds `unit`.
std::optional<uint32_t> findUnit(TextView text, char16_t unit, uint32_t from = 0);

// These drop ECMAScript's white space and line terminators.
TextView trimStart(TextView text);
TextView trimEnd(TextView text);

}  // namespace jse
