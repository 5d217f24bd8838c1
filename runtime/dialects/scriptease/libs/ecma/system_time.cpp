// Between Date and the seconds that Clib.time gives.

#include "runtime/dialects/scriptease/libs/ecma/parts.h"
#include "runtime/ecma/argument_checks.h"
#include "runtime/ecma/date_time.h"

namespace jse::libs {
namespace {

Value fromSystem(Context& cx, const Arguments& args) {
  const double time = ecma::clipTime(toNumber(cx, args[0]) * ecma::kMsPerSecond);
  return Wrapper::make(cx, ObjectKind::Date, cx.intrinsic(Intrinsic::DatePrototype),
                       Value::number(time));
}

Value toSystem(Context& cx, const Arguments& args) {
  const auto* date = as<Wrapper>(args.thisValue());
  if (date == nullptr || date->kind() != ObjectKind::Date) {
    ecma::throwWrongValue(cx, args, "a Date", args.thisValue());
  }
  return Value::number(std::floor(date->primitive.asNumber() / ecma::kMsPerSecond));
}

constexpr auto kStatics = std::array{secure("fromSystem", fromSystem, 1)};
constexpr auto kMethods = std::array{secure("toSystem", toSystem, 0)};

}  // namespace

void addSystemTime(Context& cx, const Selection& chosen) {
  if (chosen.has("Date.fromSystem")) {
    addFunctions(cx, cx.intrinsic(Intrinsic::DateConstructor), kStatics);
  }
  if (chosen.has("Date.prototype.toSystem")) {
    addFunctions(cx, cx.intrinsic(Intrinsic::DatePrototype), kMethods);
  }
}

}  // namespace jse::libs
