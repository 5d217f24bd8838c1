// Those of the interpreter's hooks that only pass a question on.

#include "runtime/core/conversions.h"
#include "runtime/dialects/scriptease/core/buffer.h"
#include "runtime/dialects/scriptease/core/destructors.h"
#include "runtime/dialects/scriptease/core/dialect_state.h"
#include "runtime/dialects/scriptease/core/dynamic_object.h"
#include "runtime/dialects/scriptease/core/security.h"
#include "runtime/dialects/scriptease/vm/operations.h"
#include "runtime/vm/dialect_hooks.h"

namespace jse::dialect {

bool isTrue(Value value) {
  return isBufferValue(value) ? !as<Buffer>(value)->bytes().empty() : toBoolean(value);
}

void noteNewPrototype(Context& cx, Object* object) {
  dynamic::noteInstance(cx, object);
}

Value valueOfParameter(Context& cx, Value argument) {
  return dereference(cx, argument);
}

bool isGuarded(const Security* security) {
  return guardsCalls(security);
}

void runDueDestructors(Context& cx) {
  cx.destructors->runDue(cx);
}

bool isSpecialName(PropertyKey key) {
  return isSpecialToScriptEase(key) || key == nameOf(DialectName::ArgumentsProperty);
}

Value getElement(Context& cx, Value base, PropertyKey key) {
  auto* function = key == nameOf(DialectName::ArgumentsProperty) ? as<Closure>(base) : nullptr;
  const Value arguments =
      function != nullptr ? scriptease::runningArguments(cx, function) : Value::hole();
  return arguments.isHole() ? getAsScriptEase(cx, base, key) : arguments;
}

void setSpecial(Context& cx, Value base, PropertyKey key, Value value, OnFailure onFailure) {
  setAsScriptEase(cx, base, key, value, onFailure);
}

void noteDefinedInLiteral(Context& cx, Object* object, PropertyKey key) {
  noteMemberFromHost(cx, object, key);
}

bool interceptDelete(Context& cx, Object* object, PropertyKey key) {
  return dynamic::remove(cx, object, key);
}

SourceSettings* sourceSettings(Context& cx) {
  return dialectState(cx).sourceSettings;
}

}  // namespace jse::dialect
