// The Test object.

#include <algorithm>

#include "runtime/core/conversions.h"
#include "runtime/dialects/scriptease/libs/libraries.h"
#include "runtime/dialects/scriptease/libs/library_parts.h"

namespace jse::libs {
namespace {

Value assertTrue(Context& cx, const Arguments& args) {
  if (toBoolean(args[0])) {
    return Value::undefined();
  }
  throwError(cx, ErrorType::Error, args.count() > 1 ? "Assertion failed: %" : "Assertion failed",
             {toString(cx, args[1])});
}

bool areClose(double first, double second) {
  constexpr double kTolerance = 1e-9;
  if (!std::isfinite(first) || !std::isfinite(second)) {
    return first == second || (std::isnan(first) && std::isnan(second));
  }
  return std::fabs(first - second) <= kTolerance * std::max(std::fabs(first), std::fabs(second));
}

Value assertNumEqual(Context& cx, const Arguments& args) {
  if (!args[0].isNumber() || !args[1].isNumber() ||
      !areClose(args[0].asNumber(), args[1].asNumber())) {
    throwError(cx, ErrorType::Error, "Assertion failed: % and % are not equal numbers",
               {args[0], args[1]});
  }
  return Value::undefined();
}

constexpr auto kTestFunctions = builtIn("TEST", std::array{
                                                    secure("assert", assertTrue, 1),
                                                    secure("assertNumEqual", assertNumEqual, 2),
                                                });

}  // namespace

void installTest(Context& cx, Object* global, const Selection& chosen) {
  addToLibrary(cx, global, "Test", kTestFunctions.span(), chosen);
}

}  // namespace jse::libs
