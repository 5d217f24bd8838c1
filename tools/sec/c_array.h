#pragma once

// A token file as C source, to link into flash. The array is named after `output`, the C file.

#include <filesystem>
#include <string>

#include "tokfmt/bytes.h"

namespace jse::tools {

std::filesystem::path headerBeside(const std::filesystem::path& output);

std::string cArrayDefinition(const std::filesystem::path& output, tokfmt::Bytes tokens);
std::string cArrayHeader(const std::filesystem::path& output, tokfmt::Bytes tokens);

}  // namespace jse::tools
