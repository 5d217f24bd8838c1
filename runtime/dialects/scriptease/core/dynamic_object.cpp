#include "runtime/dialects/scriptease/core/dynamic_object.h"

#include <array>

#include "runtime/core/conversions.h"
#include "runtime/core/storage.h"
#include "runtime/core/unwinding.h"
#include "runtime/core/vm_hooks.h"
#include "runtime/dialects/scriptease/core/array_span.h"
#include "runtime/dialects/scriptease/core/destructors.h"
#include "runtime/dialects/scriptease/core/dialect_state.h"
#include "runtime/ecma/object_prototype.h"

namespace jse {

// On the C stack, for as long as the hook runs.
struct ActiveHook {
  const Object* object;
  DialectName hook;
  const ActiveHook* outer;
};

namespace {

bool isActive(Context& cx, const Object* object, DialectName hook) {
  for (const ActiveHook* each = dialectState(cx).activeHooks; each != nullptr; each = each->outer) {
    if (each->object == object && each->hook == hook) {
      return true;
    }
  }
  return false;
}

Value runHook(Context& cx, ActiveHook active, Object* function, Value thisValue,
              std::span<const Value> arguments) {
  DialectState& state = dialectState(cx);
  active.outer = std::exchange(state.activeHooks, &active);
  Value result = Value::hole();
  tryFinally(
      cx, [&] { result = call(cx, function, thisValue, arguments); },
      [&] { state.activeHooks = active.outer; });
  return result.isObject() && result.asObject() == state.defaultBehavior ? Value::hole() : result;
}

// A hook is not asked about the hooks, and gets a property's name as a string.
Value askAbout(Context& cx, Object* object, DialectName hook, PropertyKey key,
               Value more = Value::hole()) {
  Object* function = isSpecialToScriptEase(key) ? nullptr : dynamic::findHook(cx, object, hook);
  if (function == nullptr) {
    return Value::hole();
  }
  const std::array<Value, 2> arguments = {key.toString(cx), more};
  return runHook(cx, {object, hook, nullptr}, function, object,
                 std::span(arguments).first(more.isHole() ? 1 : 2));
}

// A constructor that has a shape at hand for its objects is called without a look at any hook.
void forgetInstanceShape(Value constructor) {
  if (auto* closure = as<Closure>(constructor)) {
    closure->instanceShape = nullptr;
  }
}

constexpr InternalMethods kDynamicMethods = {.hasProperty = dynamic::hasProperty,
                                             .get = dynamic::get,
                                             .set = dynamic::set,
                                             .defaultValue = dynamic::defaultValue,
                                             .isInherited = true};

void makeDynamic(Context& cx, Object* object, DialectName hook) {
  const bool isFirstOperator =
      hook == DialectName::Operator && !std::exchange(cx.hasOperators, true);
  const bool isFirst = !std::exchange(cx.hasDynamicObjects, true);
  const bool isNew = !isExotic(object);
  if (isNew) {
    storage::makeSparse(cx, object);
    storage::renewShape(cx, object);
    cx.observations.layoutWillChange(object);
    object->shape->flags.add(ShapeFlag::Exotic);
    object->shape->methods = &kDynamicMethods;
  }
  cx.hasExoticPrototypes = true;
  forgetInstanceShape(object);
  if (const auto constructor = getOwnProperty(cx, object, names::constructor())) {
    forgetInstanceShape(constructor->value);
  }
  if (isFirst || isFirstOperator || (isNew && object->shape->has(ShapeFlag::Prototype))) {
    forgetAssumptions(cx);
  }
  if (hook == DialectName::Delete) {
    Destructors::of(cx).add(cx, object);
  }
}

bool isClassKey(Context& cx, PropertyKey key) {
  return options::kScriptEase && !key.isIndex() && key.asName()->view(cx) == TextView("_class");
}

}  // namespace

Value getAsScriptEase(Context& cx, Value base, PropertyKey key) {
  if (!options::kScriptEase || key != nameOf(DialectName::Prototype) || base.isNullish()) {
    const Value value = getProperty(cx, base, key);
    return value.isUndefined() && isClassKey(cx, key)
               ? cx.atoms.intern(cx, ecma::classNameOf(cx, base))
               : value;
  }
  Object* prototype = base.isObject() ? base.asObject()->prototype() : firstHolder(cx, base);
  return prototype != nullptr ? prototype : Value::null();
}

void setAsScriptEase(Context& cx, Value base, PropertyKey key, Value value, OnFailure onFailure) {
  if (options::kScriptEase && base.isObject() && key == nameOf(DialectName::Prototype)) {
    replacePrototype(cx, base.asObject(), value);
  } else if (setProperty(cx, base, key, value, onFailure) && base.isObject()) {
    noteMemberFromHost(cx, base.asObject(), key);
  }
}

void noteMemberFromHost(Context& cx, Object* object, PropertyKey key) {
  if (!options::kDynamicObjects || !isHookName(key)) {
    return;
  }
  const std::optional<OwnProperty> hook = getOwnProperty(cx, object, key);
  if (hook && isCallable(hook->value)) {
    makeDynamic(cx, object, static_cast<DialectName>(key.asName() - kDialectNames.data()));
  }
}

void replacePrototype(Context& cx, Object* object, Value prototype) {
  if (prototype.isObject() || prototype.isNull()) {
    setPrototype(cx, object, prototype.isNull() ? nullptr : prototype.asObject());
    if (options::kDynamicObjects) {
      dynamic::noteInstance(cx, object);
    }
  }
}

Object* defaultBehavior(Context& cx) {
  Object*& marker = dialectState(cx).defaultBehavior;
  if (marker == nullptr) {
    marker = Object::make(cx);
  }
  return marker;
}

namespace dynamic {

Object* findHook(Context& cx, Object* object, DialectName hook) {
  if (!options::kDynamicObjects || !cx.hasDynamicObjects) {
    return nullptr;
  }
  for (Object* holder = object; holder != nullptr; holder = holder->prototype()) {
    if (const std::optional<OwnProperty> found =
            ordinary::getOwnProperty(cx, holder, nameOf(hook))) {
      const bool isHook = isExotic(holder) && isCallable(found->value);
      return isHook && !isActive(cx, object, hook) ? found->value.asObject() : nullptr;
    }
  }
  return nullptr;
}

Value callHook(Context& cx, Object* object, DialectName hook, std::span<const Value> arguments) {
  Object* function = findHook(cx, object, hook);
  return function != nullptr ? runHook(cx, {object, hook, nullptr}, function, object, arguments)
                             : Value::hole();
}

bool hasProperty(Context& cx, Object* object, PropertyKey key) {
  const Value answer = askAbout(cx, object, DialectName::HasProperty, key);
  return answer.isHole() ? ordinary::hasProperty(cx, object, key) : toBoolean(answer);
}

Value get(Context& cx, Object* object, PropertyKey key, Value receiver) {
  const Value answer =
      askAbout(cx, object, DialectName::Get, key, Value::boolean(isReadingCallee(cx)));
  return answer.isHole() ? ordinary::get(cx, object, key, receiver) : answer;
}

bool set(Context& cx, Object* object, PropertyKey key, Value value, Value receiver,
         OnFailure onFailure) {
  // `_put` has been given leave already, and is now storing the value.
  const Value isAllowed = isActive(cx, object, DialectName::Put)
                              ? Value::hole()
                              : askAbout(cx, object, DialectName::CanPut, key);
  return (!isAllowed.isHole() && !toBoolean(isAllowed)) ||
         !askAbout(cx, object, DialectName::Put, key, value).isHole() ||
         ordinary::set(cx, object, key, value, receiver, onFailure);
}

bool deniesProperty(Context& cx, Object* object, PropertyKey key) {
  const InternalMethods* methods = exoticMethodsFor(cx, object);
  if (methods == &kDynamicMethods) {
    const Value answer = askAbout(cx, object, DialectName::HasProperty, key);
    return !answer.isHole() && !toBoolean(answer);
  }
  return methods != nullptr && !methods->hasProperty(cx, object, key);
}

bool remove(Context& cx, Object* object, PropertyKey key) {
  if (const ArrayView* view = as<ArrayView>(object); view != nullptr && signedIndexOf(key)) {
    deleteProperty(cx, view->target, view->keyInTarget(cx, key), OnFailure::ReturnFalse);
    return true;
  }
  return involvesExotic(cx, object->shape) &&
         !askAbout(cx, object, DialectName::Delete, key).isHole();
}

// Only the type of the hint means anything.
Value defaultValue(Context& cx, Object* object, bool prefersString) {
  const Value hint = prefersString ? Value(names::string()) : Value::int32(0);
  const Value result = callHook(cx, object, DialectName::DefaultValue, {&hint, 1});
  return result.isHole() || result.isObject() ? Value::hole() : result;
}

Object* findCallHook(Context& cx, Value callee, bool isConstruct) {
  if (!involvesExotic(cx, callee) || (!isConstruct && isCallable(callee))) {
    return nullptr;
  }
  return findHook(cx, callee.asObject(), isConstruct ? DialectName::Construct : DialectName::Call);
}

Value callThroughHook(Context& cx, const Frame& frame, Object* hook) {
  Object* callee = frame.callee;
  if (!frame.isConstruct()) {
    const Value thisValue = frame.thisValue().isNullish() ? callee : frame.thisValue();
    return call(cx, hook, thisValue, frame.from(0));
  }
  const Value prototype = getProperty(cx, callee, names::prototype());
  Object* instance =
      prototype.isObject() ? Object::make(cx, prototype.asObject()) : Object::make(cx);
  noteInstance(cx, instance);
  // A function's hook may go on to construct it in the ordinary way.
  const ActiveHook active = {callee->isCallable() ? callee : nullptr, DialectName::Construct,
                             nullptr};
  const Value result = runHook(cx, active, hook, instance, frame.from(0));
  return !result.isHole() && result.isObject() ? result : instance;
}

void noteInstance(Context& cx, Object* object) {
  if (findHook(cx, object, DialectName::Delete) != nullptr) {
    Destructors::of(cx).add(cx, object);
  }
}

}  // namespace dynamic
}  // namespace jse
