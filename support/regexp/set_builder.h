#pragma once

#include <cstdint>

#include "support/regexp/flags.h"
#include "support/regexp/word_buffer.h"

namespace jse::regexp {

// Writes one Set instruction at the end of the code. Nothing else may write until finish().
class SetBuilder {
 public:
  SetBuilder(WordBuffer& code, Flags flags);

  void addRange(char32_t first, char32_t last);
  void addClassEscape(char32_t letter);
  void addLineTerminators();
  void finish(bool negated);

 private:
  uint32_t rangesBegin() const { return start_ + CharacterSet::kRanges; }
  void insertRange(char32_t first, char32_t last);
  void writeHeader(Op op, bool negated);
  void fillBitmap(bool negated);

  WordBuffer& code_;
  Flags flags_;
  uint32_t start_;
};

}  // namespace jse::regexp
