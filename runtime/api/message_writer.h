#pragma once

#include "runtime/api/byte_buffer.h"
#include "support/message.h"

namespace jse::api {

// Makes a message in the collected heap. All of it can throw.
class MessageWriter {
 public:
  template <typename Kind>
  MessageWriter(Context& cx, Kind kind) : cx_(cx) {
    word(kind);
  }

  // An integer or an enumeration.
  template <typename Word>
  MessageWriter& word(Word value) {
    fields_.append(cx_, EncodedWord(static_cast<uint32_t>(value)).bytes());
    return *this;
  }

  MessageWriter& text(std::string_view bytes) {
    if (fields_.view().size() + kWordSize + bytes.size() > kLargestMessage) {
      throwTooLarge();
    }
    word(bytes.size());
    fields_.append(cx_, bytes);
    return *this;
  }

  MessageWriter& text(String* string) {
    return text(string->toUtf8(cx_, String::Surrogates::Keep));
  }

  // With its length first.
  std::string_view finish() const {
    const std::string_view fields = fields_.view();
    if (fields.size() > kLargestMessage) {
      throwTooLarge();
    }
    return joinText(cx_, {EncodedWord(static_cast<uint32_t>(fields.size())).bytes(), fields});
  }

 private:
  [[noreturn]] void throwTooLarge() const {
    throwRangeError(cx_, "A message cannot be larger than 16 MiB");
  }

  Context& cx_;
  ByteBuffer fields_;
};

}  // namespace jse::api
