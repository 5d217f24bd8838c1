#include "tools/sec/atomic_file.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <string>

namespace jse::tools {
namespace {

namespace fs = std::filesystem;

std::error_code lastError() {
  return {errno, std::generic_category()};
}

std::error_code writeAndClose(int descriptor, tokfmt::Bytes content) {
  std::error_code error;
  while (!content.empty() && !error) {
    const ssize_t count = write(descriptor, content.data(), content.size());
    if (count < 0) {
      error = lastError();
    } else {
      content = content.subspan(count);
    }
  }
  if (close(descriptor) != 0 && !error) {
    error = lastError();
  }
  return error;
}

// What any new file would get; mkstemp() lets only the owner in.
mode_t defaultMode() {
  const mode_t mask = umask(0);
  umask(mask);
  return 0666 & ~mask;
}

std::error_code writeAndRename(const fs::path& path, mode_t mode, tokfmt::Bytes content) {
  std::string temporary = path.parent_path() / ".sec-XXXXXX";
  const int descriptor = mkstemp(temporary.data());
  if (descriptor < 0) {
    return lastError();
  }
  // Some file systems, such as the FAT of a device's card, have no modes to set.
  fchmod(descriptor, mode);
  std::error_code error = writeAndClose(descriptor, content);
  if (!error) {
    fs::rename(temporary, path, error);
  }
  if (error) {
    unlink(temporary.c_str());
  }
  return error;
}

}  // namespace

std::error_code replaceFile(const fs::path& path, tokfmt::Bytes content) {
  struct stat old{};
  if (stat(path.c_str(), &old) != 0) {
    return writeAndRename(path, defaultMode(), content);
  }
  if (!S_ISREG(old.st_mode)) {
    const int descriptor = open(path.c_str(), O_WRONLY | O_CLOEXEC);
    return descriptor < 0 ? lastError() : writeAndClose(descriptor, content);
  }
  std::error_code error;
  const fs::path target = fs::canonical(path, error);
  return error ? error : writeAndRename(target, old.st_mode & 0777, content);
}

}  // namespace jse::tools
