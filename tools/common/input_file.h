#pragma once

#include <cstddef>
#include <cstdint>

#include "tokfmt/bytes.h"

namespace jse::tools {

// A file's content: mapped read-only where that is possible, and otherwise (a pipe) read.
class InputFile {
 public:
  // Reports why if it cannot be read.
  explicit InputFile(const char* path);
  InputFile(const InputFile&) = delete;
  InputFile& operator=(const InputFile&) = delete;
  ~InputFile();

  bool failed() const { return failed_; }
  tokfmt::Bytes bytes() const { return {data_, size_}; }

 private:
  bool map(int descriptor);
  bool readAll(int descriptor);

  uint8_t* data_ = nullptr;
  size_t size_ = 0;
  bool isMapped_ = false;
  bool failed_ = false;
};

}  // namespace jse::tools
