#include "compiler/source/source_file.h"

#include <algorithm>
#include <utility>

#include "compiler/source/decoding.h"
#include "compiler/source/text.h"
#include "support/unicode.h"
#include "support/utf8.h"

namespace jse::compiler {

SourceFile::SourceFile(FileNames names, std::string_view text, Encoding encoding, Offset begin)
    : names_(std::move(names)), text_(text), begin_(begin), lineStarts_{0} {
  Offset offset = 0;
  while (offset < text.size()) {
    const char byte = text[offset];
    if (isAscii(byte)) {
      ++offset;
      if (byte == '\n' || (byte == '\r' && !text.substr(offset).starts_with('\n'))) {
        lineStarts_.push_back(offset);
      }
      continue;
    }
    std::string_view rest = text.substr(offset);
    const char32_t c = takeUtf8(rest);
    const bool isValid = c != kInvalidCodePoint && (encoding == Encoding::Wtf8 || !isSurrogate(c));
    if (!isValid && !firstInvalidByte_) {
      firstInvalidByte_ = offset;
    }
    const size_t end = text.size() - rest.size();
    for (++offset; offset < end; ++offset) {
      continuationBytes_.push_back(offset);
    }
    if (isLineTerminator(c)) {
      lineStarts_.push_back(offset);
    }
  }
}

void SourceFile::checkEncoding(std::string_view fault) const {
  if (firstInvalidByte_) {
    fail(begin_ + *firstInvalidByte_, describeInvalidByte(text_[*firstInvalidByte_], "UTF-8"));
  }
  if (!fault.empty()) {
    fail(end(), fault);
  }
}

LineAndColumn SourceFile::locate(Offset offset) const {
  offset -= begin_;
  const auto nextLine = std::ranges::upper_bound(lineStarts_, offset);
  const Offset lineStart = *(nextLine - 1);
  const auto skipped = std::ranges::lower_bound(continuationBytes_, offset) -
                       std::ranges::lower_bound(continuationBytes_, lineStart);
  return {static_cast<uint32_t>(nextLine - lineStarts_.begin()),
          offset - lineStart - static_cast<uint32_t>(skipped) + 1};
}

std::string_view SourceFile::lineText(uint32_t line) const {
  const std::string_view text = text_.substr(lineStarts_[line - 1]);
  std::string_view rest = text;
  while (!rest.empty()) {
    const size_t length = text.size() - rest.size();
    if (isLineTerminator(takeUtf8(rest))) {
      return text.substr(0, length);
    }
  }
  return text;
}

}  // namespace jse::compiler
