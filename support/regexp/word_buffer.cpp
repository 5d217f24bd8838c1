#include "support/regexp/word_buffer.h"

#include <algorithm>

namespace jse::regexp {

bool WordBuffer::reserve(uint32_t needed) {
  if (needed <= capacity_) {
    return true;
  }
  const uint32_t capacity = needed + needed / 2 + 8;
  Word* words = needed <= kMaxCodeWords ? allocator_.allocate(capacity) : nullptr;
  if (words == nullptr) {
    return false;
  }
  std::copy_n(words_, size_, words);
  words_ = words;
  capacity_ = capacity;
  return true;
}

void WordBuffer::insert(uint32_t index, std::initializer_list<Word> words, uint32_t zeros) {
  const uint32_t count = static_cast<uint32_t>(words.size()) + zeros;
  failed_ = failed_ || !reserve(size_ + count);
  if (failed_) {
    return;
  }
  std::copy_backward(words_ + index, words_ + size_, words_ + size_ + count);
  std::fill_n(std::copy(words.begin(), words.end(), words_ + index), zeros, 0);
  size_ += count;
}

void WordBuffer::erase(uint32_t begin, uint32_t end) {
  std::copy(words_ + end, words_ + size_, words_ + begin);
  size_ -= end - begin;
}

}  // namespace jse::regexp
