#pragma once

// From text in a named encoding to UTF-8. It needs iconv, so the device runtime does not use it.

#include <iconv.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "support/ascii.h"

namespace jse {

// Takes off any byte-order mark, and gives the encoding that it shows: empty for UTF-8.
inline std::optional<std::string> takeByteOrderMark(std::string_view& bytes) {
  using namespace std::string_view_literals;
  struct Mark {
    std::string_view bytes;
    const char* encoding;
  };
  static constexpr auto kMarks = std::to_array<Mark>({{"\xEF\xBB\xBF"sv, ""},
                                                      {"\xFF\xFE\0\0"sv, "UTF-32LE"},
                                                      {"\0\0\xFE\xFF"sv, "UTF-32BE"},
                                                      {"\xFF\xFE"sv, "UTF-16LE"},
                                                      {"\xFE\xFF"sv, "UTF-16BE"}});
  for (const Mark& mark : kMarks) {
    if (bytes.starts_with(mark.bytes)) {
      bytes.remove_prefix(mark.bytes.size());
      return mark.encoding;
    }
  }
  return std::nullopt;
}

class Decoder {
 public:
  // Strictly, Shift-JIS has a yen sign for the backslash. Real text is in Windows's form of it.
  static Decoder forText(const std::string& encoding) {
    return Decoder(Decoder(encoding).isStrictShiftJis() ? "CP932" : encoding);
  }

  Decoder(const Decoder&) = delete;
  Decoder& operator=(const Decoder&) = delete;
  ~Decoder() {
    if (isOpen()) {
      iconv_close(*handle_);
    }
  }

  bool isOpen() const { return handle_.has_value(); }

  // Leaves `bytes` at the first that it cannot convert.
  std::string take(std::string_view& bytes) {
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

  // Nothing unless all of it is valid.
  std::optional<std::string> decode(std::string_view bytes) {
    std::string text = take(bytes);
    return bytes.empty() ? std::optional(std::move(text)) : std::nullopt;
  }

 private:
  explicit Decoder(const std::string& encoding) {
    if (isPlainName(encoding)) {
      iconv_t handle = iconv_open("UTF-8", encoding.c_str());
      handle_ = reinterpret_cast<intptr_t>(handle) != -1 ? std::optional(handle) : std::nullopt;
    }
  }

  // To iconv, a blank name means the locale's encoding. After a slash come options, by which it
  // would drop or replace what it cannot read.
  static bool isPlainName(std::string_view name) {
    return name.find('/') == std::string_view::npos &&
           std::ranges::any_of(name, [](char c) { return isAsciiLetter(c) || isAsciiDigit(c); });
  }

  // It has many names, so it is known by what it does. Shift_JISX0213 has more than Windows's form.
  bool isStrictShiftJis() {
    constexpr std::string_view kOnlyInX0213 = "\x82\xF5";
    return isOpen() && decode("\x5C\x83\x5C") == "¥ソ" && !decode(kOnlyInX0213);
  }

  bool step(char** input, size_t* inputLeft, std::string& text) {
    std::array<char, 4096> chunk{};
    char* output = chunk.data();
    size_t room = chunk.size();
    const bool isDone =
        iconv(*handle_, input, inputLeft, &output, &room) != static_cast<size_t>(-1);
    const int error = errno;
    text.append(chunk.data(), output);
    errno = error;
    return isDone;
  }

  std::optional<iconv_t> handle_;
};

}  // namespace jse
