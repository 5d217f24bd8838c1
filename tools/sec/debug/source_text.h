#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace jse::tools::debugger {

// Both count from 1.
struct TextPlace {
  uint32_t line;
  uint32_t column;
};

// A source file, with its lines as the compiler counts them. To an editor, U+2028 and U+2029 end no
// line, and a column is a UTF-16 unit where the compiler's is a code point.
class SourceText {
 public:
  // In UTF-8, with LF for each line end.
  explicit SourceText(std::string_view text);

  uint32_t lineCount() const { return static_cast<uint32_t>(lines_.size()); }
  const std::string& line(uint32_t number) const { return lines_.at(number - 1).text; }

  // What lies outside the text stays as it is.
  TextPlace toEditor(TextPlace place) const;
  uint32_t lineFromEditor(uint32_t line) const;

 private:
  struct Line {
    TextPlace startInEditor;
    std::string text{};
  };

  std::vector<Line> lines_;
};

}  // namespace jse::tools::debugger
