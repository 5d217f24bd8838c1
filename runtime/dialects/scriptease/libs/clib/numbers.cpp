// Strings to numbers.

#include "runtime/dialects/scriptease/libs/clib/arguments.h"
#include "runtime/dialects/scriptease/libs/clib/number_scan.h"
#include "runtime/dialects/scriptease/libs/clib/tables.h"
#include "support/ascii.h"

namespace jse::libs::clib {
namespace {

enum class Target : uint8_t { Float, Signed, Unsigned };

struct Parsed {
  double number = 0;
  uint32_t length = 0;
};

Parsed parse(Context& cx, String* text, Target target, int radix) {
  TextSource source(cx, text->view(cx));
  source.skipSpace();
  const std::optional<double> number =
      target == Target::Float ? scanFloat(cx, source) : scanInteger(cx, source, radix);
  if (!number) {
    return {};
  }
  return {target == Target::Unsigned ? toUnsigned(*number) : *number, source.position()};
}

Value convertNumber(Context& cx, const Arguments& args) {
  return Value::number(parse(cx, cStringArgument(cx, args, 0), args.variant<Target>(), 10).number);
}

// (text [, &rest [, radix]])
Value convertStart(Context& cx, const Arguments& args) {
  const Value original = pointerOrValue(cx, args[0]);
  String* text = requireCString(cx, args, original);
  const int32_t radix = toInt32(cx, args[2]);
  Parsed parsed;
  if (radix == 0 || (radix >= 2 && radix <= kMaxRadix)) {
    parsed = parse(cx, text, args.variant<Target>(), radix);
  } else {
    state(cx).errorNumber = EINVAL;
  }
  assign(cx, args[1], restOfString(cx, original, text, parsed.length));
  return Value::number(parsed.number);
}

constexpr std::array kAllNumbersFunctions = {
    secure("atof", convertNumber, 1, Target::Float),
    secure("atoi", convertNumber, 1, Target::Signed),
    secure("atol", convertNumber, 1, Target::Signed),
    secure("strtod", convertStart, 1, Target::Float).byReference(0).byReference(1),
    secure("strtol", convertStart, 1, Target::Signed).byReference(0).byReference(1),
    secure("strtoul", convertStart, 1, Target::Unsigned).byReference(0).byReference(1),
};
constexpr auto kNumbersFunctions = builtIn("CLIB", kAllNumbersFunctions);

}  // namespace

Functions numberFunctions() {
  return kNumbersFunctions.span();
}

}  // namespace jse::libs::clib
