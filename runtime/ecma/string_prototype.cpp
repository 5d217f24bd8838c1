#include <algorithm>
#include <array>
#include <cmath>
#include <optional>

#include "runtime/core/conversions.h"
#include "runtime/core/function.h"
#include "runtime/core/string_search.h"
#include "runtime/ecma/argument_checks.h"
#include "runtime/ecma/builtins.h"
#include "runtime/ecma/optional_parts.h"
#include "runtime/ecma/regexp_string_methods.h"
#include "runtime/ecma/string_methods.h"
#include "support/text_search.h"
#include "support/unicode_case.h"

namespace jse::ecma {
namespace {

// NaN gives 0.
JSE_INLINE_FOR_SPEED uint32_t clampToIndex(double position, uint32_t limit) {
  if (position >= limit) {
    return limit;
  }
  return position > 0 ? static_cast<uint32_t>(position) : 0;
}

// An integer from 0 to `limit`; undefined gives `absent`.
uint32_t clampedIndexArgument(Context& cx, const Arguments& args, uint32_t index, uint32_t limit,
                              uint32_t absent) {
  if (tuning::kFastPaths && args[index].isInt32()) {
    return std::min(static_cast<uint32_t>(std::max(args[index].asInt32(), int32_t{0})), limit);
  }
  return isMissing(args, index) ? absent : clampToIndex(numberArgument(cx, args, index), limit);
}

// A position as `slice` takes it.
uint32_t relativeIndexArgument(Context& cx, const Arguments& args, uint32_t index,
                               uint32_t length) {
  return static_cast<uint32_t>(toRelativeIndex(cx, args[index], length));
}

Value indexOrMinusOne(std::optional<uint32_t> index) {
  return Value::int32(index ? static_cast<int32_t>(*index) : -1);
}

Value stringValueOf(Context& cx, const Arguments& args) {
  if (tuning::kFastPaths && args.thisValue().isString()) {
    return args.thisValue();
  }
  return primitiveReceiver(cx, args, ObjectKind::String, "a string");
}

JSE_INLINE_FOR_SPEED std::optional<char16_t> unitAt(Context& cx, const Arguments& args) {
  const TextView text = thisString(cx, args)->view(cx);
  if (tuning::kFastPaths && args[0].isInt32()) {
    const auto index = static_cast<uint32_t>(args[0].asInt32());
    return index < text.length() ? std::optional(text[index]) : std::nullopt;
  }
  const double index = integerArgument(cx, args, 0);
  if (index < 0 || index >= text.length()) {
    return std::nullopt;
  }
  return text[static_cast<uint32_t>(index)];
}

Value charAt(Context& cx, const Arguments& args) {
  const std::optional<char16_t> unit = unitAt(cx, args);
  return unit ? String::fromUnit(cx, *unit) : names::empty();
}

Value charCodeAt(Context& cx, const Arguments& args) {
  const std::optional<char16_t> unit = unitAt(cx, args);
  return unit ? Value::int32(*unit) : Value::nan();
}

Value stringConcat(Context& cx, const Arguments& args) {
  String* result = thisString(cx, args);
  for (const Value argument : args.from(0)) {
    result = String::concat(cx, result, toString(cx, argument));
  }
  return result;
}

Value indexOf(Context& cx, const Arguments& args) {
  const TextView text = thisString(cx, args)->view(cx);
  const TextView needle = textArgument(cx, args, 0);
  return indexOrMinusOne(
      searchText(cx, text, needle, clampedIndexArgument(cx, args, 1, text.length(), 0)));
}

Value lastIndexOf(Context& cx, const Arguments& args) {
  const TextView text = thisString(cx, args)->view(cx);
  const TextView needle = textArgument(cx, args, 0);
  const double position = numberArgument(cx, args, 1);
  const uint32_t from =
      std::isnan(position) ? text.length() : clampToIndex(position, text.length());
  return indexOrMinusOne(searchLastText(cx, text, needle, from));
}

Value stringSlice(Context& cx, const Arguments& args) {
  String* string = thisString(cx, args);
  const uint32_t length = string->length();
  const auto begin = relativeIndexArgument(cx, args, 0, length);
  const uint32_t end = isMissing(args, 1) ? length : relativeIndexArgument(cx, args, 1, length);
  return string->slice(cx, begin, std::max(begin, end));
}

Value substring(Context& cx, const Arguments& args) {
  String* string = thisString(cx, args);
  const uint32_t first = clampedIndexArgument(cx, args, 0, string->length(), 0);
  const uint32_t second = clampedIndexArgument(cx, args, 1, string->length(), string->length());
  return string->slice(cx, std::min(first, second), std::max(first, second));
}

Value substr(Context& cx, const Arguments& args) {
  String* string = thisString(cx, args);
  const auto begin = relativeIndexArgument(cx, args, 0, string->length());
  const uint32_t available = string->length() - begin;
  return string->slice(cx, begin, begin + clampedIndexArgument(cx, args, 1, available, available));
}

enum class Ends : uint8_t { Both, Left, Right };

Value trim(Context& cx, const Arguments& args) {
  String* string = thisString(cx, args);
  const Ends ends = args.variant<Ends>();
  const TextView text = string->view(cx);
  const TextView rest = ends == Ends::Right ? text : trimStart(text);
  const uint32_t begin = text.length() - rest.length();
  return string->slice(cx, begin, begin + (ends == Ends::Left ? rest : trimEnd(rest)).length());
}

// They are not in ES5.1's Annex B, and no device shows HTML.
constexpr bool kHasHtmlMethods = options::kAnnexB && tuning::kRareBuiltins;

constexpr auto kStringPrototypeCandidates = std::to_array<Candidate>({
    builtin::object("constructor", Intrinsic::StringConstructor),
    builtin::identified("charAt", charAt, 1, BuiltinId::StringCharAt),
    builtin::identified("charCodeAt", charCodeAt, 1, BuiltinId::StringCharCodeAt),
    builtin::method("concat", stringConcat, 1),
    builtin::method("indexOf", indexOf, 1),
    builtin::method("lastIndexOf", lastIndexOf, 1),
    builtin::method("localeCompare", stringLocaleCompare, 1),
    onlyIf(options::kRegExp, builtin::method("match", stringMatch, 1)),
    builtin::method("replace", stringReplace, 2),
    onlyIf(options::kRegExp, builtin::method("search", stringSearch, 1)),
    builtin::method("slice", stringSlice, 2),
    builtin::method("split", stringSplit, 2),
    onlyIf(options::kAnnexB, builtin::method("substr", substr, 2)),
    builtin::method("substring", substring, 2),
    builtin::method("toLocaleLowerCase", stringToCase, 0, LetterCase::Lower),
    builtin::method("toLocaleUpperCase", stringToCase, 0, LetterCase::Upper),
    builtin::method("toLowerCase", stringToCase, 0, LetterCase::Lower),
    builtin::method("toString", stringValueOf, 0),
    builtin::method("toUpperCase", stringToCase, 0, LetterCase::Upper),
    builtin::method("trim", trim, 0, Ends::Both),
    onlyIf(options::kAnnexB, builtin::method("trimLeft", trim, 0, Ends::Left)),
    onlyIf(options::kAnnexB, builtin::method("trimRight", trim, 0, Ends::Right)),
    builtin::method("valueOf", stringValueOf, 0),
    onlyIf(kHasHtmlMethods, builtin::method("anchor", stringToHtml, 1, HtmlMethod::Anchor)),
    onlyIf(kHasHtmlMethods, builtin::method("big", stringToHtml, 0, HtmlMethod::Big)),
    onlyIf(kHasHtmlMethods, builtin::method("blink", stringToHtml, 0, HtmlMethod::Blink)),
    onlyIf(kHasHtmlMethods, builtin::method("bold", stringToHtml, 0, HtmlMethod::Bold)),
    onlyIf(kHasHtmlMethods, builtin::method("fixed", stringToHtml, 0, HtmlMethod::Fixed)),
    onlyIf(kHasHtmlMethods, builtin::method("fontcolor", stringToHtml, 1, HtmlMethod::FontColor)),
    onlyIf(kHasHtmlMethods, builtin::method("fontsize", stringToHtml, 1, HtmlMethod::FontSize)),
    onlyIf(kHasHtmlMethods, builtin::method("italics", stringToHtml, 0, HtmlMethod::Italics)),
    onlyIf(kHasHtmlMethods, builtin::method("link", stringToHtml, 1, HtmlMethod::Link)),
    onlyIf(kHasHtmlMethods, builtin::method("small", stringToHtml, 0, HtmlMethod::Small)),
    onlyIf(kHasHtmlMethods, builtin::method("strike", stringToHtml, 0, HtmlMethod::Strike)),
    onlyIf(kHasHtmlMethods, builtin::method("sub", stringToHtml, 0, HtmlMethod::Sub)),
    onlyIf(kHasHtmlMethods, builtin::method("sup", stringToHtml, 0, HtmlMethod::Sup)),
});
constexpr auto kStringPrototypeProperties = presentOf<kStringPrototypeCandidates>();

}  // namespace

String* coerceThisToString(Context& cx, const Arguments& args) {
  if (args.thisValue().isNullish()) {
    throwWrongValue(cx, args, "a string", args.thisValue());
  }
  return toString(cx, args.thisValue());
}

constinit const BuiltinObject kStringPrototype = {.kind = ObjectKind::String,
                                                  .properties = kStringPrototypeProperties};

}  // namespace jse::ecma
