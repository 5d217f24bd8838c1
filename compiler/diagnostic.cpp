#include <algorithm>
#include <string>

#include "compiler/compiler.h"
#include "compiler/source/text.h"
#include "support/utf8.h"

namespace jse::compiler {
namespace {

constexpr size_t kMaxExcerptLength = 120;
constexpr std::string_view kEllipsis = "...";

// One character for each column, with nothing that a terminal would act on or choke on.
std::u32string printableColumns(std::string_view line) {
  std::u32string columns;
  while (!line.empty()) {
    const char32_t c = takeUtf8(line);
    const bool isControl = (c < ' ' && c != '\t') || (c >= 0x7F && c <= 0x9F);
    const bool isPrintable = c != kInvalidCodePoint && !isSurrogate(c) && !isControl;
    columns += isPrintable ? c : kReplacementCharacter;
  }
  return columns;
}

std::string excerptWithCaret(std::string_view line, uint32_t column) {
  const std::u32string columns = printableColumns(line);
  const size_t caret = std::min<size_t>(std::max(column, 1U) - 1, columns.size());
  size_t begin = 0;
  if (columns.size() > kMaxExcerptLength && caret > kMaxExcerptLength / 2) {
    begin = std::min(caret - (kMaxExcerptLength / 2), columns.size() - kMaxExcerptLength);
  }
  const size_t end = std::min(begin + kMaxExcerptLength, columns.size());

  std::string excerpt(begin > 0 ? kEllipsis : "");
  std::string indent(excerpt.size(), ' ');
  for (size_t i = begin; i < end; ++i) {
    appendCodePoint(excerpt, columns[i]);
    if (i < caret) {
      indent += columns[i] == '\t' ? '\t' : ' ';
    }
  }
  if (end < columns.size()) {
    excerpt += kEllipsis;
  }
  return excerpt + '\n' + indent + "^\n";
}

}  // namespace

std::string Diagnostic::render() const {
  if (line == 0) {
    return file + ": error: " + message + '\n';
  }
  return file + ':' + std::to_string(line) + ':' + std::to_string(column) + ": error: " + message +
         '\n' + excerptWithCaret(sourceLine, column);
}

}  // namespace jse::compiler
