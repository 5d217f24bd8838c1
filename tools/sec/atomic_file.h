#pragma once

#include <cstdint>
#include <filesystem>
#include <optional>
#include <span>
#include <string_view>
#include <system_error>

namespace jse::tools {

// Data keeps the permissions of the file it replaces. An executable gets all that the umask allows.
enum class FileKind : uint8_t { Data, Executable };

struct NewFile {
  std::filesystem::path path;
  std::string_view content;
  FileKind kind = FileKind::Data;
};

struct WriteFailure {
  std::filesystem::path path;
  std::error_code error;
};

// Afterwards each file holds all of its content, or is as it was; none is replaced until all have
// been written. A link is followed, and a device or a pipe is simply written to.
std::optional<WriteFailure> replaceFiles(std::span<const NewFile> files);

}  // namespace jse::tools
