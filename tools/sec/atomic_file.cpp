#include "tools/sec/atomic_file.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <string>
#include <vector>

namespace jse::tools {
namespace {

namespace fs = std::filesystem;

std::error_code lastError() {
  return {errno, std::generic_category()};
}

std::error_code writeAndClose(int descriptor, std::string_view content) {
  std::error_code error;
  while (!content.empty() && !error) {
    const ssize_t count = write(descriptor, content.data(), content.size());
    if (count < 0) {
      error = lastError();
    } else {
      content.remove_prefix(count);
    }
  }
  if (close(descriptor) != 0 && !error) {
    error = lastError();
  }
  return error;
}

// What any new file would get; mkstemp() lets only the owner in.
mode_t defaultMode(FileKind kind) {
  const mode_t mask = umask(0);
  umask(mask);
  return (kind == FileKind::Executable ? 0777 : 0666) & ~mask;
}

// A file's new content, which waits under another name until it is committed.
class Replacement {
 public:
  Replacement() = default;
  Replacement(const Replacement&) = delete;
  Replacement& operator=(const Replacement&) = delete;
  ~Replacement() {
    if (!temporary_.empty()) {
      unlink(temporary_.c_str());
    }
  }

  std::error_code prepare(const NewFile& file) {
    struct stat old{};
    if (stat(file.path.c_str(), &old) != 0) {
      target_ = file.path;
      return writeTemporary(defaultMode(file.kind), file.content);
    }
    if (!S_ISREG(old.st_mode)) {
      const int descriptor = open(file.path.c_str(), O_WRONLY | O_CLOEXEC);
      return descriptor < 0 ? lastError() : writeAndClose(descriptor, file.content);
    }
    std::error_code error;
    target_ = fs::canonical(file.path, error);
    const mode_t mode = file.kind == FileKind::Data ? old.st_mode & 0777 : defaultMode(file.kind);
    return error ? error : writeTemporary(mode, file.content);
  }

  std::error_code commit() {
    std::error_code error;
    if (!temporary_.empty()) {
      fs::rename(temporary_, target_, error);
    }
    if (!error) {
      temporary_.clear();
    }
    return error;
  }

 private:
  std::error_code writeTemporary(mode_t mode, std::string_view content) {
    std::string name = target_.parent_path() / ".sec-XXXXXX";
    const int descriptor = mkstemp(name.data());
    if (descriptor < 0) {
      return lastError();
    }
    temporary_ = name;
    // Some file systems, such as the FAT of a device's card, have no modes to set.
    fchmod(descriptor, mode);
    return writeAndClose(descriptor, content);
  }

  fs::path target_;
  fs::path temporary_;
};

}  // namespace

std::optional<WriteFailure> replaceFiles(std::span<const NewFile> files) {
  std::vector<Replacement> replacements(files.size());
  for (size_t i = 0; i < files.size(); i++) {
    if (const std::error_code error = replacements[i].prepare(files[i])) {
      return WriteFailure{files[i].path, error};
    }
  }
  for (size_t i = 0; i < files.size(); i++) {
    if (const std::error_code error = replacements[i].commit()) {
      return WriteFailure{files[i].path, error};
    }
  }
  return std::nullopt;
}

}  // namespace jse::tools
