#pragma once

#include <cstdint>

#include "runtime/core/string_builder.h"
#include "runtime/ecma/match.h"

namespace jse::ecma {

// Builds the result of String.prototype.replace from the matches, given from left to right.
class Replacer {
 public:
  // `replacement` is a function, or else is converted to a template with $ patterns.
  Replacer(Context& cx, String* subject, Value replacement);

  // It has finished with `match` before it runs any script code.
  void replace(const Match& match);

  String* finish();

 private:
  void appendSubject(uint32_t begin, uint32_t end);
  String* callFunction(const Match& match);
  void expandTemplate(const Match& match);
  uint32_t expandPattern(const Match& match, TextView afterDollar);

  Context& cx_;
  String* subject_;
  Value replacement_;
  StringBuilder out_;
  uint32_t consumed_ = 0;  // of the subject
  bool hasPatterns_ = false;
};

}  // namespace jse::ecma
