#pragma once

#include <optional>
#include <span>
#include <string>

namespace jse::tools {

// What `$CC -E ARGUMENT...` prints. If that fails, the reason has been reported.
std::optional<std::string> runCPreprocessor(std::span<const std::string> arguments);

}  // namespace jse::tools
