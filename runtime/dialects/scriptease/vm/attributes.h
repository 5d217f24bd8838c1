#pragma once

// ScriptEase's view of what may be done with a variable. Unlike standard code, it can undo any of
// it.

#include "runtime/core/context.h"
#include "runtime/dialects/scriptease/core/reference.h"

namespace jse::scriptease {

// With the numbers that scripts and the C API use.
enum class VariableAttribute : uint8_t {
  DontEnum = 1 << 0,
  DontDelete = 1 << 1,
  ReadOnly = 1 << 2,
  ImplicitThis = 1 << 3,
  ImplicitParents = 1 << 4,
};
using VariableAttributes = Flags<VariableAttribute>;
constexpr uint32_t kAllVariableAttributes = (1 << 5) - 1;

constexpr Attributes toPropertyAttributes(VariableAttributes given) {
  Attributes attributes;
  attributes.set(Attribute::Enumerable, !given.has(VariableAttribute::DontEnum));
  attributes.set(Attribute::Configurable, !given.has(VariableAttribute::DontDelete));
  attributes.set(Attribute::Writable, !given.has(VariableAttribute::ReadOnly));
  return attributes;
}

// `variable` is a reference, or a value, which has only those of a function.
VariableAttributes attributesOf(Context& cx, Value variable);
void setAttributes(Context& cx, Value variable, VariableAttributes attributes);

// Deletes an own property even if it is not configurable, unless the engine relies on it.
void removeMember(Context& cx, Object* object, PropertyKey key);

}  // namespace jse::scriptease
