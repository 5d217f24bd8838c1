// Making and ending variables, and the calls that take one of any type.

#include "runtime/api/data_types.h"
#include "runtime/api/members.h"
#include "runtime/core/conversions.h"
#include "runtime/core/function.h"
#include "runtime/dialects/scriptease/vm/attributes.h"

using namespace jse;
using namespace jse::api;

jseVariable jseCreateVariable(jseContext jsecontext, jseDataType type) {
  const ApiCall call(jsecontext, __func__);
  return call.create(initialValue(call, type), Lifetime::Owned);
}

jseVariable jseCreateLongVariable(jseContext jsecontext, slong value) {
  return ApiCall(jsecontext, __func__).create(fromLong(value), Lifetime::Owned);
}

jseVariable jseCreateConvertedVariable(jseContext jsecontext, jseVariable variable,
                                       jseConversionTarget targetType) {
  const ApiCall call(jsecontext, __func__);
  return call.create(convert(call, call.read(variable), targetType), Lifetime::Owned);
}

jseVariable jseCreateFunctionTextVariable(jseContext jsecontext, jseVariable functionVariable) {
  const ApiCall call(jsecontext, __func__);
  const Value value = call.read(functionVariable);
  return !value.isHole() && call.require(isCallable(value), "the variable is not a function")
             ? call.create(convert(call, value, jseToString), Lifetime::Owned)
             : nullptr;
}

void jseDestroyVariable(jseContext jsecontext, jseVariable variable) {
  const ApiCall call(jsecontext, __func__);
  Variable* found = call.find(variable);
  if (found != nullptr && call.require(found->lifetime != Lifetime::Temporary,
                                       "the variable is a temporary, which the engine ends")) {
    call.destroy(*found);
  }
}

jseDataType jseGetType(jseContext jsecontext, jseVariable variable) {
  const Value value = ApiCall(jsecontext, __func__).read(variable);
  return value.isHole() ? jseTypeUndefined : dataTypeOf(value);
}

jsebool jseIsFunction(jseContext jsecontext, jseVariable variable) {
  const Value value = ApiCall(jsecontext, __func__).read(variable);
  return !value.isHole() && isCallable(value);
}

jsebool jseIsLibraryFunction(jseContext jsecontext, jseVariable variable) {
  const Value value = ApiCall(jsecontext, __func__).read(variable);
  return !value.isHole() && as<NativeFunction>(value) != nullptr;
}

jseVarAttributes jseGetAttributes(jseContext jsecontext, jseVariable variable) {
  const ApiCall call(jsecontext, __func__);
  scriptease::VariableAttributes attributes;
  if (const Variable* found = call.find(variable)) {
    Reference* origin = originOf(*found);
    call.run([&] {
      attributes = scriptease::attributesOf(call.cx(), origin != nullptr ? origin : *found->place);
    });
  }
  return attributes.bits();
}

void jseSetAttributes(jseContext jsecontext, jseVariable variable, jseVarAttributes attributes) {
  const ApiCall call(jsecontext, __func__);
  Variable* found = call.find(variable);
  if (found == nullptr || !call.require((attributes & ~scriptease::kAllVariableAttributes) == 0,
                                        "an attribute is unknown")) {
    return;
  }
  if (Reference* target =
          originOf(*found) != nullptr ? originOf(*found) : call.share(*found->place)) {
    call.run([&] {
      scriptease::setAttributes(call.cx(), target,
                                static_cast<scriptease::VariableAttribute>(attributes));
    });
  }
}

void jseConvert(jseContext jsecontext, jseVariable variable, jseDataType type) {
  const ApiCall call(jsecontext, __func__);
  const Value value = call.read(variable);
  if (!value.isHole() && dataTypeOf(value) != type) {
    call.write(variable, initialValue(call, type));
  }
}

jsebool jseAssign(jseContext jsecontext, jseVariable destVar, jseVariable srcVar) {
  const ApiCall call(jsecontext, __func__);
  return call.write(destVar, call.read(srcVar));
}

jsebool jseEvaluateBoolean(jseContext jsecontext, jseVariable variable) {
  const ApiCall call(jsecontext, __func__);
  Value value = call.read(variable);
  if (options::kScriptEase && value.isObject()) {
    value = convert(call, value, jseToBoolean);
  }
  return !value.isHole() && toBoolean(value);
}
