#pragma once

#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

#include "compiler/compile_error.h"

namespace jse::compiler {

enum class Encoding : uint8_t { Utf8, Wtf8 };

// Both count from 1. A column counts code points.
struct LineAndColumn {
  uint32_t line = 0;
  uint32_t column = 0;
};

// The text being compiled, and the way from an offset in it to a line and column.
class Source {
 public:
  Source(std::string_view text, Encoding encoding);

  // Fails at the first byte that is not valid in the encoding.
  void checkEncoding() const;

  std::string_view text() const { return text_; }
  LineAndColumn locate(Offset offset) const;
  // Without its terminator.
  std::string_view lineText(uint32_t line) const;

 private:
  std::string_view text_;
  std::vector<Offset> lineStarts_;
  std::vector<Offset> continuationBytes_;
  std::optional<Offset> firstInvalidByte_;
};

}  // namespace jse::compiler
