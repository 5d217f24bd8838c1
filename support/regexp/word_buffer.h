#pragma once

#include <cstdint>
#include <initializer_list>
#include <span>

#include "support/regexp/allocator.h"
#include "support/regexp/bytecode.h"

namespace jse::regexp {

// A growing array. Once it has failed to grow it keeps what it had and takes no more, so a writer
// need only check failed() before it relies on what it added.
class WordBuffer {
 public:
  explicit WordBuffer(Allocator& allocator) : allocator_(allocator) {}

  bool failed() const { return failed_; }
  uint32_t size() const { return size_; }
  Word& operator[](uint32_t index) { return words_[index]; }
  std::span<Word> words() { return {words_, size_}; }

  // Inserts `words`, and then `zeros` more that are zero.
  void insert(uint32_t index, std::initializer_list<Word> words, uint32_t zeros = 0);
  void append(std::initializer_list<Word> words, uint32_t zeros = 0) {
    insert(size_, words, zeros);
  }
  void erase(uint32_t begin, uint32_t end);

 private:
  bool reserve(uint32_t needed);

  Allocator& allocator_;
  Word* words_ = nullptr;
  uint32_t size_ = 0;
  uint32_t capacity_ = 0;
  bool failed_ = false;
};

}  // namespace jse::regexp
