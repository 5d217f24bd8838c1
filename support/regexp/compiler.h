#pragma once

#include <optional>
#include <string_view>

#include "support/regexp/allocator.h"
#include "support/regexp/flags.h"
#include "support/regexp/program.h"
#include "support/text_view.h"

namespace jse::regexp {

// Fills in `program`, or says what is wrong with the pattern. The message is a constant.
std::optional<std::string_view> compile(TextView pattern, Flags flags, Allocator& allocator,
                                        Program& program);

}  // namespace jse::regexp
