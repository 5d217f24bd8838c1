// `replace` and `split`, which take a string or a regular expression.

#include <algorithm>
#include <array>
#include <optional>

#include "runtime/core/array.h"
#include "runtime/core/conversions.h"
#include "runtime/core/string_search.h"
#include "runtime/ecma/argument_checks.h"
#include "runtime/ecma/regexp_string_methods.h"
#include "runtime/ecma/replacer.h"
#include "runtime/ecma/string_methods.h"

namespace jse::ecma {
namespace {

Array* splitIntoUnits(Context& cx, TextView text, uint32_t limit) {
  const uint32_t count = std::min(text.length(), limit);
  Array* parts = Array::make(cx, count);
  for (uint32_t i = 0; i < count; i++) {
    cx.checkInterrupt();
    parts->push(cx, String::fromUnit(cx, text[i]));
  }
  return parts;
}

Array* splitByText(Context& cx, String* subject, TextView separator, uint32_t limit) {
  const TextView text = subject->view(cx);
  if (separator.empty()) {
    return splitIntoUnits(cx, text, limit);
  }
  Array* parts = Array::make(cx, kUsualPartCount);
  for (uint32_t begin = 0; begin <= text.length() && parts->length() < limit;) {
    cx.checkInterrupt();
    const uint32_t end = searchText(cx, text, separator, begin).value_or(text.length());
    parts->push(cx, subject->slice(cx, begin, end));
    begin = end + separator.length();
  }
  return parts;
}

}  // namespace

Value stringReplace(Context& cx, const Arguments& args) {
  String* subject = thisString(cx, args);
  if (auto* regExp = as<RegExpObject>(args[0]); options::kRegExp && regExp != nullptr) {
    return replaceByRegExp(cx, subject, regExp, args[1]);
  }
  const TextView needle = textArgument(cx, args, 0);
  Replacer replacer(cx, subject, args[1]);
  const std::optional<uint32_t> begin = searchText(cx, subject->view(cx), needle);
  if (!begin) {
    return subject;
  }
  const std::array<uint32_t, 2> bounds = {*begin, *begin + needle.length()};
  replacer.replace({subject, bounds.data(), 1});
  return replacer.finish();
}

Value stringSplit(Context& cx, const Arguments& args) {
  String* subject = thisString(cx, args);
  const uint32_t limit = isMissing(args, 1) ? UINT32_MAX : toUint32(cx, args[1]);
  if (const auto* regExp = as<RegExpObject>(args[0]); options::kRegExp && regExp != nullptr) {
    return splitByRegExp(cx, subject, regExp, limit);
  }
  if (isMissing(args, 0)) {
    const Value whole = subject;
    return Array::make(cx, std::span(&whole, limit == 0 ? 0 : 1));
  }
  return splitByText(cx, subject, textArgument(cx, args, 0), limit);
}

}  // namespace jse::ecma
