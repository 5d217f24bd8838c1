#include "runtime/ecma/global_numbers.h"

#include <cmath>

#include "runtime/core/conversions.h"
#include "support/number_text.h"

namespace jse::ecma {

Value parseInt(Context& cx, const Arguments& args) {
  const Value radix = args[1];
  if (args[0].isInt32() && (radix.isUndefined() || radix.isIdenticalTo(Value::int32(10)))) {
    return args[0];
  }
  const TextView text = toString(cx, args[0])->view(cx);
  return Value::number(parseIntPrefix(text, radix.isUndefined() ? 0 : toInt32(cx, radix)));
}

Value parseFloat(Context& cx, const Arguments& args) {
  return Value::number(parseFloatPrefix(toString(cx, args[0])->view(cx)));
}

Value isNaN(Context& cx, const Arguments& args) {
  return Value::boolean(std::isnan(toNumber(cx, args[0])));
}

Value isFinite(Context& cx, const Arguments& args) {
  return Value::boolean(std::isfinite(toNumber(cx, args[0])));
}

}  // namespace jse::ecma
