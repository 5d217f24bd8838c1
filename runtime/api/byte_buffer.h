#pragma once

#include <algorithm>
#include <initializer_list>
#include <string_view>

#include "runtime/core/context.h"

namespace jse::api {

// Collects bytes in the collected heap.
class ByteBuffer {
 public:
  void append(Context& cx, std::string_view bytes) {
    if (bytes.size() > capacity_ - size_) {
      const size_t capacity = std::max(size_ + bytes.size(), 2 * capacity_);
      char* grown = cx.heap.makeDataArray<char>(capacity);
      std::copy_n(data_, size_, grown);
      data_ = grown;
      capacity_ = capacity;
    }
    std::ranges::copy(bytes, data_ + size_);
    size_ += bytes.size();
  }

  std::string_view view() const { return {data_, size_}; }

 private:
  char* data_ = nullptr;
  size_t size_ = 0;
  size_t capacity_ = 0;
};

// At the start of a new block, with a NUL after it.
inline std::string_view joinText(Context& cx, std::initializer_list<std::string_view> parts) {
  ByteBuffer text;
  for (const std::string_view part : parts) {
    text.append(cx, part);
  }
  static constexpr char kNul = '\0';
  text.append(cx, {&kNul, 1});
  return {text.view().data(), text.view().size() - 1};
}

}  // namespace jse::api
