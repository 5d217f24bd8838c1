// Making and ending variables, and the calls that take one of any type.

#include "runtime/api/data_types.h"
#include "runtime/core/conversions.h"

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

void jseDestroyVariable(jseContext jsecontext, jseVariable variable) {
  const ApiCall call(jsecontext, __func__);
  Variable* found = call.find(variable);
  if (found == nullptr) {
    return;
  }
  if (found->lifetime != Lifetime::Owned) {
    call.refuse("the variable is a temporary, which the engine ends");
    return;
  }
  WrapperCall* running = call.host().wrapper;
  if (running != nullptr && running->resultVariable == variable) {
    running->result = call.read(variable);
  }
  call.host().variables.release(*found);
}

jseDataType jseGetType(jseContext jsecontext, jseVariable variable) {
  const Value value = ApiCall(jsecontext, __func__).read(variable);
  return value.isHole() ? jseTypeUndefined : typeOf(value);
}

jsebool jseIsFunction(jseContext jsecontext, jseVariable variable) {
  const Value value = ApiCall(jsecontext, __func__).read(variable);
  return !value.isHole() && isCallable(value);
}

void jseConvert(jseContext jsecontext, jseVariable variable, jseDataType type) {
  const ApiCall call(jsecontext, __func__);
  const Value value = call.read(variable);
  if (!value.isHole() && typeOf(value) != type) {
    call.write(variable, initialValue(call, type));
  }
}

jsebool jseAssign(jseContext jsecontext, jseVariable destVar, jseVariable srcVar) {
  const ApiCall call(jsecontext, __func__);
  return call.write(destVar, call.read(srcVar));
}

jsebool jseEvaluateBoolean(jseContext jsecontext, jseVariable variable) {
  const Value value = ApiCall(jsecontext, __func__).read(variable);
  return !value.isHole() && toBoolean(value);
}
