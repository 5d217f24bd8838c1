#pragma once

// Objects that answer for their own properties: buffers, array views, exotic objects, and
// ScriptEase's dynamic objects. An object becomes dynamic when ScriptEase code or the host gives it
// a hook such as
// `_get`, and is then so for all code, as is what inherits from it. To standard code that sets it,
// the same name means nothing. No inline cache holds for any of them, so only slow paths ask.

#include <optional>
#include <span>

#include "runtime/core/context.h"
#include "runtime/core/dialect_names.h"
#include "runtime/core/properties.h"

namespace jse {

inline bool isDynamic(const Context& cx, const Shape* shape) {
  if (!options::kScriptEase) {
    return false;
  }
  while (cx.hasDynamicObjects && !shape->has(ShapeFlag::Dynamic) && shape->prototype != nullptr) {
    shape = shape->prototype->shape;
  }
  return shape->has(ShapeFlag::Dynamic);
}

inline bool isDynamic(const Context& cx, Value value) {
  return options::kScriptEase && value.isObject() && isDynamic(cx, value.asObject()->shape);
}

// Like getProperty and setProperty, but these know `_prototype`, and that a hook is one.
Value getAsScriptEase(Context& cx, Value base, PropertyKey key);
void setAsScriptEase(Context& cx, Value base, PropertyKey key, Value value, OnFailure onFailure);

inline bool isSpecialToScriptEase(PropertyKey key) {
  return options::kScriptEase && (isHookName(key) || key == nameOf(DialectName::Prototype));
}

// For a property that was defined in another way, and that may be a hook.
void noteMemberFromHost(Context& cx, Object* object, PropertyKey key);

// What a hook returns to have the ordinary thing done.
Object* defaultBehavior(Context& cx);

namespace dynamic {

// The object's hook, or null. One that is running for this object does not count, so that it can
// use the object's real properties.
Object* findHook(Context& cx, Object* object, DialectName hook);

// Each of these gives a hole, false or nothing if the ordinary thing is to be done.
Value get(Context& cx, Object* object, PropertyKey key);
bool put(Context& cx, Object* object, PropertyKey key, Value value);
std::optional<bool> hasProperty(Context& cx, Object* object, PropertyKey key);
bool remove(Context& cx, Object* object, PropertyKey key);
Value defaultValue(Context& cx, Object* object, bool prefersString);
Value callHook(Context& cx, Object* object, DialectName hook, std::span<const Value> arguments);

// `_call` or `_construct`, for the call that the frame holds.
Object* findCallHook(Context& cx, Value callee, bool isConstruct);
Value callThroughHook(Context& cx, const Frame& frame, Object* hook);

// For an object that has just got its prototype, from which it may inherit a destructor.
void noteInstance(Context& cx, Object* object);

}  // namespace dynamic

// Does nothing unless the prototype is an object or null.
inline void replacePrototype(Context& cx, Object* object, Value prototype) {
  if (prototype.isObject() || prototype.isNull()) {
    setPrototype(cx, object, prototype.isNull() ? nullptr : prototype.asObject());
    if (options::kDynamicObjects) {
      dynamic::noteInstance(cx, object);
    }
  }
}

}  // namespace jse
