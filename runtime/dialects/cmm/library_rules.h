#pragma once

// What C's types say of the libraries' functions, and their values in a script do not.

#include <cstdint>
#include <string_view>

#include "support/text_view.h"

namespace jse::cmm {

struct LibraryRule {
  enum class Result : uint8_t {
    AsItIs,
    Float,
    LikeArguments,  // a float if one of them is
    Byte,
    Described,   // by the argument at `formatPosition`
    First,       // the first argument
    RestOfFirst  // a place in the first argument, from which on that text is the result
  };

  enum class Special : uint8_t {
    None,
    TakesBuffers,
    TakesCallback,   // its name is the last argument
    TakesVariables,  // as they are
    FindsCharacter,  // which is the second argument
    GivesRest,       // of the first argument, in the second
    Packs,           // the last argument describes the one before it; the others are buffers
    CallsC,          // the arguments after the two names are buffers
    Prints,
    Scans
  };

  Result result = Result::AsItIs;
  Special special = Special::None;
  uint8_t formatPosition = 0;  // of one that prints or scans, or whose result is described
};

// The names are in lower case. The second is for those outside Clib, such as "blob.get".
LibraryRule clibRuleFor(TextView name);
LibraryRule ruleFor(TextView name);

// Steps through a format of printf or scanf, as its arguments are taken.
class FormatLetters {
 public:
  FormatLetters(std::string_view format, LibraryRule::Special use) : rest_(format), use_(use) {}

  // That of the next argument's conversion, in lower case; or 0.
  char next();

 private:
  std::string_view rest_;
  LibraryRule::Special use_;
  bool isInConversion_ = false;
};

}  // namespace jse::cmm
