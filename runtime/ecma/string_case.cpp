#include <algorithm>
#include <string_view>

#include "runtime/core/context.h"
#include "runtime/core/function.h"
#include "runtime/core/string_builder.h"
#include "runtime/core/text_copy.h"
#include "runtime/ecma/string_methods.h"
#include "support/unicode_case.h"

namespace jse::ecma {
namespace {

String* convertAscii(Context& cx, String* string, std::string_view text, LetterCase target) {
  const auto convert = [target](char c) { return static_cast<char>(toAsciiCase(c, target)); };
  if (std::ranges::all_of(text, [&](char c) { return convert(c) == c; })) {
    return string;
  }
  if (text.size() == 1) {
    return String::fromUnit(cx, convert(text[0]));
  }
  std::span<char> units;
  String* result = String::allocate(cx, string->length(), units);
  std::ranges::transform(text, units.begin(), convert);
  return result;
}

}  // namespace

Value stringToCase(Context& cx, const Arguments& args) {
  String* string = thisString(cx, args);
  const auto target = args.variant<LetterCase>();
  const TextView text = string->view(cx);
  if (tuning::kFastPaths && !text.isWide() && isAscii({text.narrow(), text.length()})) {
    return convertAscii(cx, string, {text.narrow(), text.length()}, target);
  }
  StringBuilder result(cx);
  for (uint32_t index = 0; index < text.length();) {
    cx.checkInterrupt();
    CaseBuffer buffer;
    result.append(takeInCase(text, index, target, buffer));
  }
  return result.finish();
}

}  // namespace jse::ecma
