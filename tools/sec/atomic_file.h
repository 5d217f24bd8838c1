#pragma once

#include <filesystem>
#include <system_error>

#include "tokfmt/bytes.h"

namespace jse::tools {

// Afterwards the file holds all of `content`, or is as it was. A link is followed, and a device or
// a pipe is simply written to.
std::error_code replaceFile(const std::filesystem::path& path, tokfmt::Bytes content);

}  // namespace jse::tools
