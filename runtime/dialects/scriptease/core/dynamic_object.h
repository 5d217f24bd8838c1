#pragma once

// ScriptEase's dynamic objects. An object becomes one when ScriptEase code or the host gives it a
// hook such as `_get`, and is then so for all code, as is what inherits from it. To standard code
// that sets it, the same name means nothing.

#include <optional>
#include <span>

#include "runtime/core/context.h"
#include "runtime/core/properties.h"
#include "runtime/dialects/scriptease/core/dialect_names.h"

namespace jse {

// Like getProperty and setProperty, but these know `_prototype`, and that a hook is one.
Value getAsScriptEase(Context& cx, Value base, PropertyKey key);
void setAsScriptEase(Context& cx, Value base, PropertyKey key, Value value, OnFailure onFailure);

inline bool isSpecialToScriptEase(PropertyKey key) {
  return options::kScriptEase && (isHookName(key) || key == nameOf(DialectName::Prototype));
}

// For a property that was defined in another way, and that may be a hook.
void noteMemberFromHost(Context& cx, Object* object, PropertyKey key);

// Does nothing unless the prototype is an object or null.
void replacePrototype(Context& cx, Object* object, Value prototype);

// What a hook returns to have the ordinary thing done.
Object* defaultBehavior(Context& cx);

namespace dynamic {

// The object's hook, or null. One that is running for this object does not count, so that it can
// use the object's real properties.
Object* findHook(Context& cx, Object* object, DialectName hook);

// Internal methods that ask the hooks, and otherwise do the ordinary thing. A buffer can have hooks
// too, so its table falls back on these.
bool hasProperty(Context& cx, Object* object, PropertyKey key);
Value get(Context& cx, Object* object, PropertyKey key, Value receiver);
bool set(Context& cx, Object* object, PropertyKey key, Value value, Value receiver,
         OnFailure onFailure);
Value defaultValue(Context& cx, Object* object, bool prefersString);

// `_delete` is for the operator and its likes, and not for [[Delete]]. This gives false if the
// ordinary thing is to be done.
bool remove(Context& cx, Object* object, PropertyKey key);
// Whether the object has a say of its own in which properties it has, and denies this one.
bool deniesProperty(Context& cx, Object* object, PropertyKey key);

// A hole if there is no such hook, or the ordinary thing is to be done.
Value callHook(Context& cx, Object* object, DialectName hook, std::span<const Value> arguments);

// `_call` or `_construct`, for the call that the frame holds.
Object* findCallHook(Context& cx, Value callee, bool isConstruct);
Value callThroughHook(Context& cx, const Frame& frame, Object* hook);

// For an object that has just got its prototype, from which it may inherit a destructor.
void noteInstance(Context& cx, Object* object);

}  // namespace dynamic

}  // namespace jse
