#pragma once

// Looking at an object without running script code. All of it can throw.

#include "runtime/core/context.h"
#include "runtime/core/properties.h"

namespace jse {

// Like getProperty, but an accessor gives undefined.
inline Value peekProperty(Context& cx, Object* object, PropertyKey key) {
  for (Object* holder = object; holder != nullptr; holder = holder->prototype()) {
    if (const std::optional<OwnProperty> property = ordinary::getOwnProperty(cx, holder, key)) {
      return property->isAccessor() ? Value::undefined() : property->value;
    }
  }
  return Value::undefined();
}

// Empty unless the property is a string.
inline TextView peekText(Context& cx, Object* object, PropertyKey key) {
  const Value value = peekProperty(cx, object, key);
  return value.isString() ? value.asString()->view(cx) : TextView();
}

inline TextView className(Context& cx, Object* object) {
  if (object->prototype() == nullptr) {
    return "[Object: null prototype]";
  }
  const Value constructor = peekProperty(cx, object->prototype(), names::constructor());
  const TextView name =
      isCallable(constructor) ? peekText(cx, constructor.asObject(), names::name()) : TextView();
  return name.empty() ? "Object" : name;
}

}  // namespace jse
