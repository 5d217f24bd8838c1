#include <array>

#include "runtime/core/conversions.h"
#include "runtime/core/string_builder.h"
#include "runtime/ecma/argument_checks.h"
#include "runtime/ecma/builtins.h"

namespace jse::ecma {
namespace {

Value constructString(Context& cx, const Arguments& args) {
  const Value string = args.count() == 0 ? names::empty() : stringArgument(cx, args, 0);
  return args.isConstruct() ? toObject(cx, string) : string;
}

Value fromCharCode(Context& cx, const Arguments& args) {
  if (tuning::kFastPaths && args.count() == 1) {
    return String::fromUnit(cx, static_cast<char16_t>(toInt32(cx, args[0])));
  }
  StringBuilder result(cx);
  for (const Value code : args.from(0)) {
    result.append(static_cast<char16_t>(toInt32(cx, code)));
  }
  return result.finish();
}

constexpr auto kStringConstructorProperties = std::array{
    builtin::prototype(Intrinsic::StringPrototype),
    builtin::identified("fromCharCode", fromCharCode, 1, BuiltinId::StringFromCharCode),
};

}  // namespace

constinit const BuiltinObject kStringConstructor = {
    .kind = ObjectKind::NativeFunction,
    .prototype = Intrinsic::FunctionPrototype,
    .function = builtin::constructor("String", constructString, 1),
    .properties = kStringConstructorProperties};

}  // namespace jse::ecma
