#include <algorithm>

#include "runtime/core/string_builder.h"
#include "runtime/core/string_search.h"
#include "runtime/dialects/scriptease/core/buffer.h"
#include "runtime/dialects/scriptease/core/reference.h"
#include "runtime/dialects/scriptease/libs/clib/arguments.h"
#include "runtime/dialects/scriptease/libs/clib/encoding.h"
#include "runtime/dialects/scriptease/libs/clib/state.h"
#include "runtime/dialects/scriptease/libs/clib/tables.h"
#include "support/unicode_case.h"
#include "support/utf8.h"

namespace jse::libs::clib {
namespace {

enum class Case : uint8_t { Matters, Ignored };
enum class Which : uint8_t { First, Last };
enum class Membership : uint8_t { Inside, Outside };

String* limitedArgument(Context& cx, const Arguments& args, uint32_t index, uint32_t longest) {
  String* text = cStringArgument(cx, args, index);
  return text->slice(cx, 0, std::min(text->length(), longest));
}

// Those functions that take a length have it third.
uint32_t limitOf(Context& cx, const Arguments& args) {
  const bool isLimited = static_cast<const NativeFunction*>(args.callee)->spec->length == 3;
  return isLimited ? countArgument(cx, args, 2) : UINT32_MAX;
}

String* inCase(Context& cx, String* text, LetterCase target) {
  const TextView units = text->view(cx);
  StringBuilder changed(cx);
  for (uint32_t i = 0; i < units.length(); i++) {
    changed.append(static_cast<char16_t>(toAsciiCase(units[i], target)));
  }
  return changed.finish();
}

TextView comparable(Context& cx, const Arguments& args, String* text) {
  return (args.variant<Case>() == Case::Ignored ? inCase(cx, text, LetterCase::Lower) : text)
      ->view(cx);
}

// Gives the destination, as C's functions do.
Value store(Context& cx, Value destination, String* text) {
  if (!assignText(cx, destination, text)) {
    return text;
  }
  const Value stored = pointerOrValue(cx, destination);
  return pointsAtText(cx, stored) ? stored : text;
}

Value length(Context& cx, const Arguments& args) {
  if (const Buffer* buffer = as<Buffer>(args[0])) {
    return Value::uint32(static_cast<uint32_t>(beforeNul(buffer->bytes()).size()));
  }
  return Value::uint32(cStringArgument(cx, args, 0)->length());
}

Value copyString(Context& cx, const Arguments& args) {
  return store(cx, args[0], limitedArgument(cx, args, 1, limitOf(cx, args)));
}

Value append(Context& cx, const Arguments& args) {
  String* more = limitedArgument(cx, args, 1, limitOf(cx, args));
  const Value old = pointerOrValue(cx, args[0]);
  return store(cx, args[0], old.isNullish() ? more : String::concat(cx, toCString(cx, old), more));
}

Value changeCase(Context& cx, const Arguments& args) {
  String* text = requireCString(cx, args, pointerOrValue(cx, args[0]));
  return store(cx, args[0], inCase(cx, text, args.variant<LetterCase>()));
}

Value compareStrings(Context& cx, const Arguments& args) {
  const uint32_t longest = limitOf(cx, args);
  const TextView left = comparable(cx, args, limitedArgument(cx, args, 0, longest));
  const TextView right = comparable(cx, args, limitedArgument(cx, args, 1, longest));
  return Value::int32(std::clamp(compare(left, right), -1, 1));
}

Value restFrom(Context& cx, const Arguments& args, String* text, std::optional<uint32_t> offset) {
  return offset ? restOfString(cx, args[0], text, *offset) : Value::null();
}

Value findString(Context& cx, const Arguments& args) {
  String* text = cStringArgument(cx, args, 0);
  const TextView needle = comparable(cx, args, cStringArgument(cx, args, 1));
  return restFrom(cx, args, text, searchText(cx, comparable(cx, args, text), needle));
}

Value findCharacter(Context& cx, const Arguments& args) {
  String* text = cStringArgument(cx, args, 0);
  const auto character = static_cast<char32_t>(characterArgument(cx, args, 1));
  if (character == 0) {
    return restFrom(cx, args, text, text->length());
  }
  if (character > kMaxCodePoint) {
    return Value::null();
  }
  std::array<char16_t, 2> units{};
  const std::u16string_view needle(units.data(), encodeUtf16(character, units));
  return restFrom(cx, args, text,
                  args.variant<Which>() == Which::First
                      ? searchText(cx, text->view(cx), needle)
                      : searchLastText(cx, text->view(cx), needle, text->length()));
}

// Where the run of characters ends that are all inside the set, or all outside it.
uint32_t endOfRun(Context& cx, TextView text, uint32_t start, TextView set, Membership wanted) {
  for (uint32_t next = start; start < text.length(); start = next) {
    cx.checkInterrupt();
    takeCodePoint(text, next);
    if (searchText(cx, set, text.slice(start, next)).has_value() !=
        (wanted == Membership::Inside)) {
      break;
    }
  }
  return start;
}

Value measureRun(Context& cx, const Arguments& args) {
  const TextView text = cStringArgument(cx, args, 0)->view(cx);
  const TextView set = cStringArgument(cx, args, 1)->view(cx);
  return Value::uint32(endOfRun(cx, text, 0, set, args.variant<Membership>()));
}

Value findMember(Context& cx, const Arguments& args) {
  String* text = cStringArgument(cx, args, 0);
  const TextView set = cStringArgument(cx, args, 1)->view(cx);
  const uint32_t end = endOfRun(cx, text->view(cx), 0, set, Membership::Outside);
  return end < text->length() ? restOfString(cx, args[0], text, end) : Value::null();
}

// (text or null, delimiters). The text is left as it is.
Value nextToken(Context& cx, const Arguments& args) {
  const TextView delimiters = cStringArgument(cx, args, 1)->view(cx);
  ClibState& clib = state(cx);
  if (!args[0].isNullish()) {
    clib.tokenText = toCString(cx, args[0]);
    clib.tokenPosition = 0;
  }
  if (clib.tokenText == nullptr) {
    return Value::null();
  }
  const TextView text = clib.tokenText->view(cx);
  const uint32_t start = endOfRun(cx, text, clib.tokenPosition, delimiters, Membership::Inside);
  const uint32_t end = endOfRun(cx, text, start, delimiters, Membership::Outside);
  clib.tokenPosition = end;
  if (end < text.length()) {
    takeCodePoint(text, clib.tokenPosition);
  }
  return start < end ? Value(clib.tokenText->slice(cx, start, end)) : Value::null();
}

constexpr std::array kAllStringsFunctions = {
    secure("strlen", length, 1),
    secure("strcpy", copyString, 2).byReference(0),
    secure("strncpy", copyString, 3).byReference(0),
    secure("strcat", append, 2).byReference(0),
    secure("strncat", append, 3).byReference(0),
    secure("strlwr", changeCase, 1, LetterCase::Lower).byReference(0),
    secure("strupr", changeCase, 1, LetterCase::Upper).byReference(0),
    secure("strcmp", compareStrings, 2, Case::Matters),
    secure("strcmpi", compareStrings, 2, Case::Ignored),
    secure("stricmp", compareStrings, 2, Case::Ignored),
    secure("strncmp", compareStrings, 3, Case::Matters),
    secure("strncmpi", compareStrings, 3, Case::Ignored),
    secure("strnicmp", compareStrings, 3, Case::Ignored),
    secure("strstr", findString, 2, Case::Matters),
    secure("strstri", findString, 2, Case::Ignored),
    secure("strchr", findCharacter, 2, Which::First),
    secure("strrchr", findCharacter, 2, Which::Last),
    secure("strspn", measureRun, 2, Membership::Inside),
    secure("strcspn", measureRun, 2, Membership::Outside),
    secure("strpbrk", findMember, 2),
    secure("strtok", nextToken, 2),
};
constexpr auto kStringsFunctions = builtIn("CLIB", kAllStringsFunctions);

}  // namespace

Functions stringFunctions() {
  return kStringsFunctions.span();
}

}  // namespace jse::libs::clib
