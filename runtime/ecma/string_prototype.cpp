#include <algorithm>
#include <array>
#include <cmath>
#include <optional>

#include "runtime/core/conversions.h"
#include "runtime/core/function.h"
#include "runtime/ecma/argument_checks.h"
#include "runtime/ecma/builtins.h"
#include "runtime/ecma/regexp_string_methods.h"
#include "runtime/ecma/string_methods.h"
#include "support/text_search.h"
#include "support/unicode_case.h"

namespace jse::ecma {
namespace {

// An integer from 0 to `limit`; undefined gives `absent`.
uint32_t toClampedIndex(Context& cx, Value value, uint32_t limit, uint32_t absent) {
  if (value.isInt32()) {
    return std::min(static_cast<uint32_t>(std::max(value.asInt32(), int32_t{0})), limit);
  }
  if (value.isUndefined()) {
    return absent;
  }
  return static_cast<uint32_t>(std::clamp<double>(toInteger(cx, value), 0, limit));
}

Value indexOrMinusOne(std::optional<uint32_t> index) {
  return index ? Value::uint32(*index) : Value::int32(-1);
}

Value valueOf(Context& cx, const Arguments& args) {
  const Wrapper* wrapper = as<Wrapper>(args.thisValue());
  if (wrapper != nullptr && wrapper->kind() == ObjectKind::String) {
    return wrapper->primitive;
  }
  if (!args.thisValue().isString()) {
    throwWrongValue(cx, args, "a string", args.thisValue());
  }
  return args.thisValue();
}

[[gnu::always_inline]] inline std::optional<char16_t> unitAt(Context& cx, const Arguments& args) {
  const TextView text = thisString(cx, args)->view(cx);
  if (args[0].isInt32()) {
    const auto index = static_cast<uint32_t>(args[0].asInt32());
    return index < text.length() ? std::optional(text[index]) : std::nullopt;
  }
  const double index = toInteger(cx, args[0]);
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

Value concat(Context& cx, const Arguments& args) {
  String* result = thisString(cx, args);
  for (const Value argument : args.from(0)) {
    result = String::concat(cx, result, toString(cx, argument));
  }
  return result;
}

Value indexOf(Context& cx, const Arguments& args) {
  const TextView text = thisString(cx, args)->view(cx);
  const TextView needle = toString(cx, args[0])->view(cx);
  return indexOrMinusOne(findText(text, needle, toClampedIndex(cx, args[1], text.length(), 0)));
}

Value lastIndexOf(Context& cx, const Arguments& args) {
  const TextView text = thisString(cx, args)->view(cx);
  const TextView needle = toString(cx, args[0])->view(cx);
  const double position = toNumber(cx, args[1]);
  const double from =
      std::isnan(position) ? text.length() : std::clamp<double>(position, 0, text.length());
  return indexOrMinusOne(findLastText(text, needle, static_cast<uint32_t>(from)));
}

Value slice(Context& cx, const Arguments& args) {
  String* string = thisString(cx, args);
  const uint32_t length = string->length();
  const auto begin = static_cast<uint32_t>(toRelativeIndex(cx, args[0], length));
  const uint32_t end =
      args[1].isUndefined() ? length : static_cast<uint32_t>(toRelativeIndex(cx, args[1], length));
  return string->slice(cx, begin, std::max(begin, end));
}

Value substring(Context& cx, const Arguments& args) {
  String* string = thisString(cx, args);
  const uint32_t first = toClampedIndex(cx, args[0], string->length(), 0);
  const uint32_t second = toClampedIndex(cx, args[1], string->length(), string->length());
  return string->slice(cx, std::min(first, second), std::max(first, second));
}

Value substr(Context& cx, const Arguments& args) {
  String* string = thisString(cx, args);
  const auto begin = static_cast<uint32_t>(toRelativeIndex(cx, args[0], string->length()));
  const uint32_t available = string->length() - begin;
  return string->slice(cx, begin, begin + toClampedIndex(cx, args[1], available, available));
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

constexpr std::array kProperties = {
    builtin::object("constructor", Intrinsic::StringConstructor),
    builtin::method("charAt", charAt, 1),
    builtin::method("charCodeAt", charCodeAt, 1),
    builtin::method("concat", concat, 1),
    builtin::method("indexOf", indexOf, 1),
    builtin::method("lastIndexOf", lastIndexOf, 1),
    builtin::method("localeCompare", stringLocaleCompare, 1),
    builtin::method("match", stringMatch, 1),
    builtin::method("replace", stringReplace, 2),
    builtin::method("search", stringSearch, 1),
    builtin::method("slice", slice, 2),
    builtin::method("split", stringSplit, 2),
    builtin::method("substr", substr, 2),
    builtin::method("substring", substring, 2),
    builtin::method("toLocaleLowerCase", stringToCase, 0, LetterCase::Lower),
    builtin::method("toLocaleUpperCase", stringToCase, 0, LetterCase::Upper),
    builtin::method("toLowerCase", stringToCase, 0, LetterCase::Lower),
    builtin::method("toString", valueOf, 0),
    builtin::method("toUpperCase", stringToCase, 0, LetterCase::Upper),
    builtin::method("trim", trim, 0, Ends::Both),
    builtin::method("trimLeft", trim, 0, Ends::Left),
    builtin::method("trimRight", trim, 0, Ends::Right),
    builtin::method("valueOf", valueOf, 0),
    builtin::method("anchor", stringToHtml, 1, HtmlMethod::Anchor),
    builtin::method("big", stringToHtml, 0, HtmlMethod::Big),
    builtin::method("blink", stringToHtml, 0, HtmlMethod::Blink),
    builtin::method("bold", stringToHtml, 0, HtmlMethod::Bold),
    builtin::method("fixed", stringToHtml, 0, HtmlMethod::Fixed),
    builtin::method("fontcolor", stringToHtml, 1, HtmlMethod::FontColor),
    builtin::method("fontsize", stringToHtml, 1, HtmlMethod::FontSize),
    builtin::method("italics", stringToHtml, 0, HtmlMethod::Italics),
    builtin::method("link", stringToHtml, 1, HtmlMethod::Link),
    builtin::method("small", stringToHtml, 0, HtmlMethod::Small),
    builtin::method("strike", stringToHtml, 0, HtmlMethod::Strike),
    builtin::method("sub", stringToHtml, 0, HtmlMethod::Sub),
    builtin::method("sup", stringToHtml, 0, HtmlMethod::Sup),
};

}  // namespace

String* coerceThisToString(Context& cx, const Arguments& args) {
  if (args.thisValue().isNullish()) {
    throwWrongValue(cx, args, "a string", args.thisValue());
  }
  return toString(cx, args.thisValue());
}

constinit const BuiltinObject kStringPrototype = {.kind = ObjectKind::String,
                                                  .properties = kProperties};

}  // namespace jse::ecma
