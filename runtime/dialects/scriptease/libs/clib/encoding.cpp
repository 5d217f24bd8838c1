#include "runtime/dialects/scriptease/libs/clib/encoding.h"

#include "runtime/core/string_builder.h"
#include "runtime/core/text_copy.h"
#include "support/utf8.h"

namespace jse::libs::clib {

char32_t takeCharacter(std::string_view& bytes) {
  const std::string_view whole = bytes;
  const char32_t character = takeUtf8(bytes);
  if (character != kInvalidCodePoint && !isSurrogate(character)) {
    return character;
  }
  bytes = {whole.data() + 1, whole.size() - 1};
  return escapeByte(static_cast<uint8_t>(whole.front()));
}

String* decodeText(Context& cx, std::string_view bytes) {
  if (isAscii(bytes)) {
    return String::fromUtf8(cx, bytes);
  }
  StringBuilder text(cx);
  while (!bytes.empty()) {
    text.appendCodePoint(takeCharacter(bytes));
  }
  return text.finish();
}

std::string_view encodeCharacter(char32_t character, std::span<char, 4> room) {
  if (character >= escapeByte(0x80) && character <= escapeByte(0xFF)) {
    room[0] = static_cast<char>(character);
    return {room.data(), 1};
  }
  const bool isValid = character <= kMaxCodePoint && !isSurrogate(character);
  return {room.data(), encodeUtf8(isValid ? character : kReplacementCharacter, room)};
}

std::string_view encodeText(Context& cx, TextView text) {
  if (text.empty()) {
    return "";
  }
  if (!text.isWide() && isAscii({text.narrow(), text.length()})) {
    return {text.narrow(), text.length()};
  }
  StringBuilder bytes(cx);
  for (uint32_t i = 0; i < text.length();) {
    std::array<char, 4> room{};
    bytes.append(encodeCharacter(takeCodePoint(text, i), room));
  }
  return {bytes.view().narrow(), bytes.length()};
}

}  // namespace jse::libs::clib
