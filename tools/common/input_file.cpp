#include "tools/common/input_file.h"

#include <fcntl.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <cstdlib>
#include <cstring>

#include "tokfmt/format.h"
#include "tools/common/output.h"

namespace jse::tools {

InputFile::InputFile(const char* path) {
  const int descriptor = open(path, O_RDONLY | O_CLOEXEC);
  failed_ = descriptor < 0 || !(map(descriptor) || readAll(descriptor));
  if (failed_) {
    reportError("cannot read %s: %s", path, std::strerror(errno));
  }
  if (descriptor >= 0) {
    close(descriptor);
  }
}

InputFile::~InputFile() {
  if (isMapped_) {
    munmap(data_, size_);
  } else {
    std::free(data_);
  }
}

bool InputFile::map(int descriptor) {
  struct stat status{};
  if (fstat(descriptor, &status) != 0 || !S_ISREG(status.st_mode)) {
    return false;
  }
  const auto size = static_cast<size_t>(status.st_size);
  auto* mapping = mmap(nullptr, size, PROT_READ, MAP_PRIVATE, descriptor, 0);
  if (mapping == MAP_FAILED) {
    return false;
  }
  data_ = static_cast<uint8_t*>(mapping);
  size_ = size;
  isMapped_ = true;
  return true;
}

bool InputFile::readAll(int descriptor) {
  constexpr size_t kFirstCapacity = 1 << 16;
  size_t capacity = 0;
  while (size_ < tokfmt::kMaxFileSize) {
    if (size_ == capacity) {
      capacity = capacity == 0 ? kFirstCapacity : 2 * capacity;
      auto* grown = static_cast<uint8_t*>(std::realloc(data_, capacity));
      if (grown == nullptr) {
        return false;
      }
      data_ = grown;
    }
    const ssize_t count = read(descriptor, data_ + size_, capacity - size_);
    if (count <= 0) {
      return count == 0;
    }
    size_ += count;
  }
  errno = EFBIG;
  return false;
}

}  // namespace jse::tools
