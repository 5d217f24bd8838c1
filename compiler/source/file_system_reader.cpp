#include "compiler/source/file_system_reader.h"

#include <sys/stat.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdio>
#include <filesystem>
#include <memory>
#include <optional>
#include <span>
#include <system_error>

#include "compiler/source/text.h"
#include "support/c_locale.h"

namespace jse::compiler {
namespace {

namespace fs = std::filesystem;

bool isFile(const fs::path& path) {
  std::error_code ignored;
  return fs::is_regular_file(path, ignored);
}

// A script that is named without a folder has the empty path for one.
fs::path spelledOut(const fs::path& folder) {
  return folder.empty() ? "." : folder;
}

// Of several entries that match, the least: a folder lists them in no fixed order.
std::optional<fs::path> findEntryInAnyCase(const fs::path& folder, const fs::path& name) {
  std::error_code error;
  if (fs::exists(folder / name, error)) {
    return folder / name;
  }
  std::optional<fs::path> best;
  for (fs::directory_iterator entry(spelledOut(folder), error);
       !error && entry != fs::directory_iterator(); entry.increment(error)) {
    const fs::path candidate = entry->path().filename();
    if (equalsIgnoringAsciiCase(candidate.native(), name.native()) &&
        (!best || folder / candidate < *best)) {
      best = folder / candidate;
    }
  }
  return best;
}

std::optional<fs::path> findInAnyCase(fs::path path, const fs::path& name) {
  for (const fs::path& part : name) {
    std::optional<fs::path> entry = findEntryInAnyCase(path, part);
    if (!entry) {
      return std::nullopt;
    }
    path = std::move(*entry);
  }
  return path;
}

std::optional<fs::path> findFile(std::span<const fs::path> folders, const fs::path& name) {
  for (const fs::path& folder : folders) {
    if (isFile(folder / name)) {
      return folder / name;
    }
  }
  for (const fs::path& folder : folders) {
    if (std::optional<fs::path> path = findInAnyCase(folder, name); path && isFile(*path)) {
      return path;
    }
  }
  return std::nullopt;
}

std::string whyNotFound(std::span<const fs::path> folders, const fs::path& name) {
  std::string reason = "there is no such file";
  if (name.is_relative()) {
    std::string_view separator = " in ";
    for (const fs::path& folder : folders) {
      reason.append(std::exchange(separator, " or ")).append(spelledOut(folder).native());
    }
  }
  return reason;
}

struct FileCloser {
  void operator()(std::FILE* file) const { std::fclose(file); }
};

std::error_code readAll(const fs::path& path, std::string& text) {
  const std::unique_ptr<std::FILE, FileCloser> file(std::fopen(path.c_str(), "rb"));
  if (!file) {
    return {errno, std::generic_category()};
  }
  std::array<char, 4096> buffer{};
  size_t count = buffer.size();
  while (count == buffer.size()) {
    count = std::fread(buffer.data(), 1, buffer.size(), file.get());
    text.append(buffer.data(), count);
  }
  return {std::ferror(file.get()) != 0 ? errno : 0, std::generic_category()};
}

}  // namespace

std::variant<IncludedFile, std::string> FileSystemReader::read(std::string_view name,
                                                               std::string_view includingPath) {
  std::string portableName(name);
  std::ranges::replace(portableName, '\\', '/');
  std::vector<fs::path> folders{fs::path(includingPath).parent_path()};
  folders.insert(folders.end(), searchPaths_.begin(), searchPaths_.end());

  const std::optional<fs::path> path = findFile(folders, portableName);
  if (!path) {
    return whyNotFound(folders, portableName);
  }
  IncludedFile file{path->string(), identityOf(path->native()), {}};
  if (const std::error_code error = readAll(*path, file.text)) {
    return file.path + ": " + systemErrorText(error.value());
  }
  return file;
}

std::string FileSystemReader::identityOf(std::string_view path) {
  struct stat status = {};
  if (stat(std::string(path).c_str(), &status) != 0) {
    return std::string(path);
  }
  return std::to_string(status.st_dev) + ':' + std::to_string(status.st_ino);
}

}  // namespace jse::compiler
