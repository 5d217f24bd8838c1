#include "runtime/dialects/scriptease/libs/clib/text_source.h"

#include <algorithm>
#include <bit>

#include "runtime/dialects/scriptease/libs/clib/encoding.h"
#include "support/unicode_case.h"
#include "support/utf8.h"

namespace jse::libs::clib {
namespace {

uint32_t unitCountOf(char32_t character) {
  return character > 0xFFFF ? 2 : 1;
}

void unreadBytes(Context& cx, Stream& stream, std::string_view bytes) {
  for (size_t count = bytes.size(); count > 0; count--) {
    stream.unreadByte(cx, static_cast<uint8_t>(bytes[count - 1]));
  }
}

}  // namespace

char32_t TextSource::take() {
  if (remaining_ == 0) {
    return kEnd;
  }
  char32_t character = kEnd;
  if (stream_ != nullptr) {
    character = takeFromStream();
  } else if (uint32_t index = position_; index < text_.length()) {
    character = takeCodePoint(text_, index);
  }
  if (character != kEnd) {
    position_ += unitCountOf(character);
    remaining_--;
  }
  return character;
}

void TextSource::putBack(char32_t character) {
  if (character == kEnd) {
    return;
  }
  position_ -= unitCountOf(character);
  remaining_++;
  if (stream_ != nullptr) {
    std::array<char, 4> room{};
    unreadBytes(cx_, *stream_, encodeCharacter(character, room));
    hasEnded_ = false;
  }
}

char32_t TextSource::peek() {
  const char32_t character = take();
  putBack(character);
  return character;
}

bool TextSource::takeIf(char lowerCase) {
  const char32_t character = take();
  if (toAsciiCase(character, LetterCase::Lower) == static_cast<char32_t>(lowerCase)) {
    return true;
  }
  putBack(character);
  return false;
}

void TextSource::skipSpace() {
  char32_t character = take();
  while (isSpace(character)) {
    character = take();
  }
  putBack(character);
}

char32_t TextSource::takeFromStream() {
  const int lead = hasEnded_ ? EOF : stream_->readByte(cx_);
  hasEnded_ = lead == EOF;
  if (lead < 0x80) {
    return hasEnded_ ? kEnd : static_cast<char32_t>(lead);
  }
  std::array<char, 4> room = {static_cast<char>(lead)};
  const size_t length = std::min<size_t>(std::countl_one(static_cast<uint8_t>(lead)), room.size());
  size_t count = 1;
  for (bool continues = true; continues && count < length;) {
    const int byte = stream_->readByte(cx_);
    continues = (byte & 0xC0) == 0x80;
    if (byte != EOF) {
      room[count++] = static_cast<char>(byte);
    }
  }
  std::string_view bytes(room.data(), count);
  const char32_t character = takeCharacter(bytes);
  unreadBytes(cx_, *stream_, bytes);
  return character;
}

}  // namespace jse::libs::clib
