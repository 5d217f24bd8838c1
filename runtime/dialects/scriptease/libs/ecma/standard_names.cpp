#include "runtime/core/function.h"
#include "runtime/core/properties.h"
#include "runtime/dialects/scriptease/libs/libraries.h"
#include "runtime/ecma/builtins.h"

namespace jse::libs {
namespace {

bool isStandardValue(Context& cx, const BuiltinProperty& property, Value value) {
  if (property.type == BuiltinProperty::Type::Object) {
    return property.payload.object != Intrinsic::None && value.isObject() &&
           value.asObject() == cx.intrinsic(property.payload.object);
  }
  const auto* function = as<NativeFunction>(value);
  return function != nullptr && function->spec == &property;
}

}  // namespace

void removeStandardNames(Context& cx, Object* global, const Selection& unwanted) {
  for (const BuiltinProperty& property : ecma::kGlobal.properties) {
    if (!unwanted.has(property.name)) {
      continue;
    }
    const PropertyKey key = cx.atoms.internStatic(cx, property.name);
    const std::optional<OwnProperty> own = getOwnProperty(cx, global, key);
    if (own && !own->isAccessor() && isStandardValue(cx, property, own->value)) {
      deleteProperty(cx, global, key);
    }
  }
}

}  // namespace jse::libs
