#pragma once

#include "runtime/core/properties.h"

namespace jse::tools {

// Like getProperty, but an accessor is not run, and gives undefined. It can throw.
inline Value peekProperty(Context& cx, Object* object, PropertyKey key) {
  for (Object* holder = object; holder != nullptr; holder = holder->prototype()) {
    if (const std::optional<OwnProperty> property = getOwnProperty(cx, holder, key)) {
      return property->isAccessor() ? Value::undefined() : property->value;
    }
  }
  return Value::undefined();
}

}  // namespace jse::tools
