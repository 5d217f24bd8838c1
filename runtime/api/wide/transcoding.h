#pragma once

// Between the two widths of text. Narrow text is WTF-8, so a lone surrogate comes back as it was;
// a malformed byte becomes U+FFFD.

#include <array>
#include <cstdlib>
#include <string_view>
#include <type_traits>

#include "runtime/api/api_error.h"
#include "runtime/core/context.h"

namespace jse::api::wide {

template <typename Char>
using OtherChar = std::conditional_t<std::is_same_v<Char, char>, char16_t, char>;

// These give the length of the result, and write it unless `out` is null.
size_t transcode(std::u16string_view text, char* out);
size_t transcode(std::string_view text, char16_t* out);

// With a NUL after it. Gives false, and writes nothing, if that needs more than `room`.
template <typename Char>
bool transcodeInto(std::basic_string_view<Char> text, OtherChar<Char>* out, size_t room) {
  if (transcode(text, nullptr) >= room) {
    return false;
  }
  out[transcode(text, out)] = 0;
  return true;
}

// At the start of a block of the collected heap, with a NUL after it. Can throw.
template <typename Char>
std::basic_string_view<OtherChar<Char>> transcodeInHeap(Context& cx,
                                                        std::basic_string_view<Char> text) {
  const size_t length = transcode(text, nullptr);
  auto* out = cx.heap.makeDataArray<OtherChar<Char>>(length + 1);
  out[transcode(text, out)] = 0;
  return {out, length};
}

// The same, and null for null.
template <typename Char>
const OtherChar<Char>* transcodeInHeap(Context& cx, const Char* text) {
  return text != nullptr ? transcodeInHeap<Char>(cx, std::basic_string_view(text)).data() : nullptr;
}

// The units of a string, in the same way.
std::u16string_view unitsInHeap(Context& cx, String* string);

// Text in the other width, for the length of a call. It takes nothing from a context's heap, which
// may be full or not yet made. No throw may pass over it.
template <typename Char>
class Transcoded {
 public:
  using Result = OtherChar<Char>;

  Transcoded() = default;
  explicit Transcoded(const Char* text) { assign(text); }
  Transcoded(const Transcoded&) = delete;
  Transcoded& operator=(const Transcoded&) = delete;
  ~Transcoded() { release(); }

  void assign(const Char* text) {
    release();
    isMissing_ = false;
    text_ = nullptr;
    if (text != nullptr) {
      const std::basic_string_view<Char> view(text);
      const size_t room = transcode(view, nullptr) + 1;
      text_ = room <= short_.size() ? short_.data()
                                    : static_cast<Result*>(std::calloc(room, sizeof(Result)));
      isMissing_ = text_ == nullptr;
      if (!isMissing_) {
        text_[transcode(view, text_)] = 0;
      }
    }
  }

  // If there was no memory for it, sets the API error and gives false.
  bool isReady(const char* function) const {
    if (isMissing_) {
      setApiError(function, "out of memory");
    }
    return !isMissing_;
  }

  // Null for null.
  Result* get() const { return text_; }

 private:
  void release() {
    if (text_ != short_.data()) {
      std::free(text_);
    }
  }

  std::array<Result, 128> short_;
  Result* text_ = nullptr;
  bool isMissing_ = false;
};

}  // namespace jse::api::wide
