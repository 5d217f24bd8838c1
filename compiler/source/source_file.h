#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "compiler/source/compile_error.h"

namespace jse::compiler {

enum class Encoding : uint8_t { Utf8, Wtf8 };

// Both count from 1. A column counts code points.
struct LineAndColumn {
  uint32_t line = 0;
  uint32_t column = 0;
};

struct FileNames {
  std::string displayed;  // in error messages
  std::string stored;     // in the line tables
};

// One text as its author wrote it, and the way from an offset in it to a line and column. Its
// offsets count from `begin`, so that those of several files can be told apart.
class SourceFile {
 public:
  SourceFile(FileNames names, std::string_view text, Encoding encoding, Offset begin = 0);

  // Fails at the first byte that is not valid in the encoding, or at the end for a DecodedFile's
  // fault.
  void checkEncoding(std::string_view fault) const;

  const FileNames& names() const { return names_; }
  std::string_view text() const { return text_; }
  Offset begin() const { return begin_; }
  Offset end() const { return begin_ + text_.size(); }

  LineAndColumn locate(Offset offset) const;
  // Without its terminator.
  std::string_view lineText(uint32_t line) const;

 private:
  FileNames names_;
  std::string_view text_;
  Offset begin_;
  // These are indices into text_.
  std::vector<Offset> lineStarts_;
  std::vector<Offset> continuationBytes_;
  std::optional<Offset> firstInvalidByte_;
};

}  // namespace jse::compiler
