#include "runtime/dialects/cmm/library_rules.h"

#include <algorithm>
#include <array>
#include <span>

#include "support/unicode_case.h"

namespace jse::cmm {
namespace {

using enum LibraryRule::Result;
using enum LibraryRule::Special;

struct Group {
  std::string_view names;  // a space follows each
  LibraryRule rule;
};

constexpr auto kClibGroups = std::to_array<Group>({
    {"acos asin atan atan2 atof ceil cos cosh difftime exp fabs floor fmod frexp ldexp log log10 "
     "modf pow sin sinh sqrt tan tanh ",
     {Float}},
    {"abs max min ", {LikeArguments}},
    {"toascii tolower toupper ", {Byte}},
    {"strcat strcpy strlwr strncat strncpy strupr ", {First}},
    {"strpbrk strstr strstri ", {RestOfFirst}},
    {"strchr strrchr ", {RestOfFirst, FindsCharacter}},
    {"strtod ", {Float, GivesRest}},
    {"strtol strtoul ", {AsItIs, GivesRest}},
    {"memcpy memmove memset ", {First, TakesBuffers}},
    {"memchr ", {RestOfFirst, TakesBuffers}},
    {"fread fwrite memcmp strlen ", {AsItIs, TakesBuffers}},
    {"atexit bsearch qsort ", {AsItIs, TakesCallback}},
    {"va_start ", {AsItIs, TakesVariables}},
    {"printf rsprintf ", {AsItIs, Prints, 0}},
    {"fprintf sprintf ", {AsItIs, Prints, 1}},
    {"scanf ", {AsItIs, Scans, 0}},
    {"fscanf sscanf ", {AsItIs, Scans, 1}},
});

constexpr auto kOtherGroups = std::to_array<Group>({
    {"parsefloat ", {Float}},
    {"tonumber toprimitive ", {LikeArguments}},
    {"tobuffer tobytes blob.size selib.pointer ", {AsItIs, TakesBuffers}},
    {"blob.get ", {Described, TakesBuffers, 2}},
    {"selib.peek ", {Described, None, 1}},
    {"blob.put selib.poke ", {AsItIs, Packs}},
    {"selib.dynamiclink ", {AsItIs, CallsC}},
});

LibraryRule findRule(std::span<const Group> groups, TextView name) {
  for (const Group& group : groups) {
    for (std::string_view rest = group.names; !rest.empty();) {
      const std::string_view each(rest.begin(), std::ranges::find(rest, ' '));
      if (name == each) {
        return group.rule;
      }
      rest.remove_prefix(each.size() + 1);
    }
  }
  return {};
}

}  // namespace

LibraryRule clibRuleFor(TextView name) {
  return findRule(kClibGroups, name);
}

LibraryRule ruleFor(TextView name) {
  return findRule(kOtherGroups, name);
}

char FormatLetters::next() {
  constexpr std::string_view kModifiers = "-+ #.0123456789hlL";
  bool isSuppressed = false;
  while (!rest_.empty()) {
    const char c = rest_.front();
    rest_.remove_prefix(1);
    if (!isInConversion_) {
      isInConversion_ = c == '%';
      isSuppressed = false;
    } else if (c == '*' && use_ == Prints) {
      return c;
    } else if (c == '*') {
      isSuppressed = true;
    } else if (kModifiers.find(c) == std::string_view::npos) {
      isInConversion_ = false;
      if (c == '[' && use_ == Scans) {
        rest_.remove_prefix(
            std::min(rest_.find(']', rest_.starts_with('^') ? 2 : 1), rest_.size()));
      }
      if (c != '%' && !isSuppressed) {
        return static_cast<char>(toAsciiCase(static_cast<uint8_t>(c), LetterCase::Lower));
      }
    }
  }
  return 0;
}

}  // namespace jse::cmm
