#pragma once

#include <optional>
#include <string_view>

#include "support/text_view.h"

namespace jse {

// Says what is wrong with a regular expression, if anything. The message is a constant.
std::optional<std::string_view> checkRegExp(TextView pattern, TextView flags);

}  // namespace jse
