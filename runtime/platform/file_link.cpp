#include "runtime/platform/file_link.h"

#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <climits>
#include <cstdio>
#include <utility>

#include "support/c_locale.h"

namespace jse::platform {
namespace {

int openToRead(const char* path) {
  return open(path, O_RDONLY | O_CLOEXEC | O_NONBLOCK);
}

bool hasWriter(int file) {
  if (flock(file, LOCK_SH | LOCK_NB) != 0) {
    return true;
  }
  flock(file, LOCK_UN);
  return false;
}

bool isSameFile(int first, int second) {
  struct stat a{};
  struct stat b{};
  return fstat(first, &a) == 0 && fstat(second, &b) == 0 && a.st_dev == b.st_dev &&
         a.st_ino == b.st_ino;
}

}  // namespace

// The file gets its name only once it is locked, and is never one that a reader has open.
const char* FileLink::open(const char* inputPath, const char* outputPath) {
  if (struct stat old{}; lstat(outputPath, &old) == 0 && !S_ISREG(old.st_mode)) {
    return "it is not a regular file";
  }
  std::array<char, PATH_MAX> draft{};
  const int length = std::snprintf(draft.data(), draft.size(), "%s.%d", outputPath, getpid());
  if (length < 0 || static_cast<size_t>(length) >= draft.size()) {
    return systemErrorText(ENAMETOOLONG);
  }
  output_ = ::open(draft.data(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, DEFFILEMODE);
  if (output_ == kNone) {
    return systemErrorText(errno);
  }
  // Before the other side can answer this one, and so be done already.
  inputPath_ = inputPath;
  if (const int present = openToRead(inputPath); present != kNone) {
    (hasWriter(present) ? input_ : staleInput_) = present;
  }
  if (flock(output_, LOCK_EX) != 0 || std::rename(draft.data(), outputPath) != 0) {
    const char* error = systemErrorText(errno);
    unlink(draft.data());
    close();
    return error;
  }
  return nullptr;
}

void FileLink::close() {
  for (int* file : {&input_, &output_, &staleInput_}) {
    if (*file != kNone) {
      ::close(std::exchange(*file, kNone));
    }
  }
}

std::optional<size_t> FileLink::send(std::string_view bytes) const {
  const ssize_t count = write(output_, bytes.data(), bytes.size());
  return count >= 0 ? std::optional<size_t>(count) : std::nullopt;
}

void FileLink::lookForInput() {
  input_ = openToRead(inputPath_);
  if (input_ != kNone && isSameFile(input_, staleInput_)) {
    ::close(std::exchange(input_, kNone));
  }
}

std::optional<size_t> FileLink::receive(std::span<char> bytes) {
  if (input_ == kNone) {
    lookForInput();
    return 0;
  }
  // In this order, so that nothing is missed that was written last.
  const bool mayGrow = hasWriter(input_);
  const ssize_t count = read(input_, bytes.data(), bytes.size());
  return count > 0 || (count == 0 && mayGrow) ? std::optional<size_t>(count) : std::nullopt;
}

}  // namespace jse::platform
