#pragma once

// From the bytes of a source file, as some editor saved them, to the text that is compiled.

#include <string>
#include <string_view>

namespace jse::compiler {

struct DecodedFile {
  // With LF for each line end, and neither a byte-order mark nor a final Ctrl-Z. It is UTF-8, but
  // if that was the file's own encoding then it has not been checked.
  std::string text;
  std::string fault;  // empty, or why the text ends where it does
};

// `encoding` is a name that iconv knows, or empty for UTF-8. A file that shows itself to be in a
// form of Unicode is read as that whatever it says.
DecodedFile decodeFile(std::string_view bytes, const std::string& encoding);

bool isKnownEncoding(const std::string& encoding);

std::string describeInvalidByte(char byte, std::string_view encoding);

}  // namespace jse::compiler
