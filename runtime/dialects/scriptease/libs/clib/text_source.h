#pragma once

#include "runtime/dialects/scriptease/libs/clib/stream.h"

namespace jse::libs::clib {

// The characters of a string or of a stream. A few may be put back.
class TextSource {
 public:
  static constexpr char32_t kEnd = 0xFFFFFFFF;
  static constexpr uint32_t kNoLimit = UINT32_MAX;

  TextSource(Context& cx, TextView text) : cx_(cx), text_(text) {}
  TextSource(Context& cx, Stream& stream) : cx_(cx), stream_(&stream) {}

  char32_t take();
  // What take() has given, the latest first; kEnd too.
  void putBack(char32_t character);
  char32_t peek();

  // Takes the next character if it is that one, in either case.
  bool takeIf(char lowerCase);
  void skipSpace();

  // It seems to end after so many more characters.
  void limitTo(uint32_t count) { remaining_ = count; }

  // How many UTF-16 units have been taken.
  uint32_t position() const { return position_; }

 private:
  char32_t takeFromStream();

  Context& cx_;
  TextView text_;
  Stream* stream_ = nullptr;
  uint32_t position_ = 0;
  uint32_t remaining_ = kNoLimit;
  bool hasEnded_ = false;  // a terminal would wait for more if it were asked again
};

constexpr bool isSpace(char32_t character) {
  return character == ' ' || (character >= '\t' && character <= '\r');
}

}  // namespace jse::libs::clib
