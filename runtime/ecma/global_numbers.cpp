#include "runtime/ecma/global_numbers.h"

#include <cmath>

#include "runtime/core/conversions.h"
#include "runtime/ecma/argument_checks.h"
#include "support/number_text.h"

namespace jse::ecma {

Value parseInt(Context& cx, const Arguments& args) {
  const Value radix = args[1];
  if (tuning::kFastPaths && args[0].isInt32() &&
      (radix.isUndefined() || radix.isIdenticalTo(Value::int32(10)))) {
    return args[0];
  }
  const TextView text = textArgument(cx, args, 0);
  return Value::number(parseIntPrefix(text, toInt32(cx, radix)));
}

Value parseFloat(Context& cx, const Arguments& args) {
  return Value::number(parseFloatPrefix(textArgument(cx, args, 0)));
}

Value isNaN(Context& cx, const Arguments& args) {
  return Value::boolean(std::isnan(numberArgument(cx, args, 0)));
}

Value isFinite(Context& cx, const Arguments& args) {
  return Value::boolean(std::isfinite(numberArgument(cx, args, 0)));
}

}  // namespace jse::ecma
