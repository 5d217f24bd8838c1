#include "compiler/source/decoding.h"

#include <algorithm>
#include <cstdint>

#include "support/decoder.h"

namespace jse::compiler {
namespace {

// Takes off any byte-order mark.
std::string takeEncoding(std::string_view& bytes, const std::string& given) {
  if (const std::optional<std::string> marked = takeByteOrderMark(bytes)) {
    return *marked;
  }
  // No script starts with a NUL, or has one second.
  const bool looksLikeUtf16 = bytes.size() >= 2 && (bytes[0] == '\0') != (bytes[1] == '\0');
  if (looksLikeUtf16 && given.empty()) {
    return bytes[0] == '\0' ? "UTF-16BE" : "UTF-16LE";
  }
  return given;
}

// Some encodings of Japan and Korea show the backslash as a currency sign, and the tilde as an
// overline. In source, those bytes mean what they do in ASCII.
void restoreAscii(Decoder& decoder, std::string& text) {
  for (const std::string_view ascii : {"\\", "~"}) {
    const std::string shown = decoder.decode(ascii).value_or("");
    if (shown != "¥" && shown != "₩" && shown != "‾") {
      continue;
    }
    std::string restored;
    size_t start = 0;
    for (size_t at = text.find(shown); at != std::string::npos; at = text.find(shown, start)) {
      restored.append(text, start, at - start).append(ascii);
      start = at + shown.size();
    }
    text = restored.append(text, start);
  }
}

void unifyLineEnds(std::string& text) {
  size_t end = std::min(text.find('\r'), text.size());
  for (size_t i = end; i < text.size(); i++) {
    if (text[i] != '\r') {
      text[end++] = text[i];
    } else if (text[i + 1] != '\n') {
      text[end++] = '\n';
    }
  }
  text.resize(end);
}

}  // namespace

DecodedFile decodeFile(std::string_view bytes, const std::string& encoding) {
  constexpr char kControlZ = '\x1A';
  const std::string actual = takeEncoding(bytes, encoding);
  DecodedFile file;
  if (actual.empty()) {
    file.text = bytes;
  } else if (Decoder decoder = Decoder::forText(actual); !decoder.isOpen()) {
    file.fault = "this system cannot read the encoding " + actual;
  } else {
    file.text = decoder.take(bytes);
    restoreAscii(decoder, file.text);
    const bool isWhole = bytes.empty() || bytes == std::string_view(&kControlZ, 1);
    file.fault = isWhole ? "" : describeInvalidByte(bytes.front(), actual);
  }
  unifyLineEnds(file.text);
  file.text.erase(file.text.find_last_not_of(kControlZ) + 1);
  return file;
}

bool isKnownEncoding(const std::string& encoding) {
  return Decoder::forText(encoding).isOpen();
}

std::string describeInvalidByte(char byte, std::string_view encoding) {
  constexpr std::string_view kDigits = "0123456789ABCDEF";
  const auto value = static_cast<uint8_t>(byte);
  return std::string("byte 0x")
      .append({kDigits[value / 16], kDigits[value % 16]})
      .append(" is not valid ")
      .append(encoding)
      .append("; give the file's encoding with --encoding, or save it as UTF-8");
}

}  // namespace jse::compiler
