// Kept apart because it needs the C library's files.

#include <array>
#include <cerrno>
#include <cstdio>

#include "runtime/api/source.h"
#include "runtime/core/unwinding.h"
#include "support/c_locale.h"
#include "tokfmt/format.h"

namespace jse::api {

std::string_view readFromFileSystem(Context& cx, const char* path) {
  std::FILE* file = std::fopen(path, "rb");
  if (file == nullptr) {
    throwUnreadable(cx, path, systemErrorText(errno));
  }
  ByteBuffer content;
  const auto readAll = [&] {
    std::array<char, 1024> chunk;
    while (std::feof(file) == 0) {
      const size_t count = std::fread(chunk.data(), 1, chunk.size(), file);
      if (std::ferror(file) != 0) {
        throwUnreadable(cx, path, systemErrorText(errno));
      }
      if (content.view().size() + count > tokfmt::kMaxFileSize) {
        throwUnreadable(cx, path, "it is too large");
      }
      content.append(cx, {chunk.data(), count});
    }
  };
  tryFinally(cx, readAll, [&] { std::fclose(file); });
  return content.view();
}

}  // namespace jse::api
