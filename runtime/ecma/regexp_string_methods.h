#pragma once

// All that String.prototype needs from regular expressions.

#include <cstdint>

#include "runtime/core/array.h"
#include "runtime/core/builtin.h"
#include "runtime/core/regexp_object.h"

namespace jse::ecma {

// The room that the result of `split` or `match` starts with.
constexpr uint32_t kUsualPartCount = 4;

Value stringMatch(Context& cx, const Arguments& args);
Value stringSearch(Context& cx, const Arguments& args);

String* replaceByRegExp(Context& cx, String* subject, RegExpObject* regExp, Value replacement);
Array* splitByRegExp(Context& cx, String* subject, const RegExpObject* regExp, uint32_t limit);

}  // namespace jse::ecma
