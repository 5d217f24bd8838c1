#include "compiler/decoding.h"

#include <iconv.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdint>

#include "compiler/text.h"

namespace jse::compiler {
namespace {

using namespace std::string_view_literals;

struct Mark {
  std::string_view bytes;
  const char* encoding;
};

constexpr auto kMarks = std::to_array<Mark>({{"\xEF\xBB\xBF"sv, ""},
                                             {"\xFF\xFE\0\0"sv, "UTF-32LE"},
                                             {"\0\0\xFE\xFF"sv, "UTF-32BE"},
                                             {"\xFF\xFE"sv, "UTF-16LE"},
                                             {"\xFE\xFF"sv, "UTF-16BE"}});

// Takes off any byte-order mark.
std::string takeEncoding(std::string_view& bytes, const std::string& given) {
  for (const Mark& mark : kMarks) {
    if (bytes.starts_with(mark.bytes)) {
      bytes.remove_prefix(mark.bytes.size());
      return mark.encoding;
    }
  }
  // No script starts with a NUL, or has one second.
  const bool looksLikeUtf16 = bytes.size() >= 2 && (bytes[0] == '\0') != (bytes[1] == '\0');
  if (looksLikeUtf16 && given.empty()) {
    return bytes[0] == '\0' ? "UTF-16BE" : "UTF-16LE";
  }
  return given;
}

// Strictly, Shift-JIS has a yen sign for the backslash. Source files are in Windows's form of it.
const char* nameForIconv(const std::string& encoding) {
  const auto isIt = [&](std::string_view name) { return equalsIgnoringAsciiCase(encoding, name); };
  const bool isShiftJis = std::ranges::any_of(std::array{"Shift-JIS", "Shift_JIS", "SJIS"}, isIt);
  return isShiftJis ? "CP932" : encoding.c_str();
}

class Converter {
 public:
  explicit Converter(const std::string& encoding)
      : handle_(iconv_open("UTF-8", nameForIconv(encoding))) {}
  Converter(const Converter&) = delete;
  Converter& operator=(const Converter&) = delete;
  ~Converter() {
    if (isOpen()) {
      iconv_close(handle_);
    }
  }

  bool isOpen() const { return reinterpret_cast<intptr_t>(handle_) != -1; }

  // Leaves `bytes` at the first that it cannot convert.
  std::string convert(std::string_view& bytes) {
    std::string text;
    char* input = const_cast<char*>(bytes.data());
    size_t inputLeft = bytes.size();
    while (!step(&input, &inputLeft, text) && errno == E2BIG) {
    }
    // Some hold a letter back, in case an accent follows.
    step(nullptr, nullptr, text);
    bytes.remove_prefix(bytes.size() - inputLeft);
    return text;
  }

 private:
  bool step(char** input, size_t* inputLeft, std::string& text) {
    std::array<char, 4096> chunk{};
    char* output = chunk.data();
    size_t room = chunk.size();
    const bool isDone = iconv(handle_, input, inputLeft, &output, &room) != static_cast<size_t>(-1);
    const int error = errno;
    text.append(chunk.data(), output);
    errno = error;
    return isDone;
  }

  iconv_t handle_;
};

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
  } else if (Converter converter(actual); !converter.isOpen()) {
    file.fault = "this system cannot read the encoding " + actual;
  } else {
    file.text = converter.convert(bytes);
    const bool isWhole = bytes.empty() || bytes == std::string_view(&kControlZ, 1);
    file.fault = isWhole ? "" : describeInvalidByte(bytes.front(), actual);
  }
  unifyLineEnds(file.text);
  file.text.erase(file.text.find_last_not_of(kControlZ) + 1);
  return file;
}

bool isKnownEncoding(const std::string& encoding) {
  // After a slash come options, by which iconv would drop or replace what it cannot read.
  return !encoding.empty() && encoding.find('/') == std::string::npos &&
         Converter(encoding).isOpen();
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
