#pragma once

// The atoms that only ScriptEase needs. A build without it does not carry them.

#include <array>
#include <cstdint>
#include <functional>

#include "runtime/core/property_key.h"

namespace jse {

enum class DialectName : uint8_t {
  // The hooks of a dynamic object.
  Get,
  Put,
  CanPut,
  HasProperty,
  Delete,
  DefaultValue,
  Construct,
  Call,
  Operator,

  Prototype,  // `_prototype`
  ArgumentsProperty,
  Parent,
  Buffer,
  Count
};

extern const std::array<String, static_cast<size_t>(DialectName::Count)> kDialectNames;

inline String* nameOf(DialectName name) {
  return const_cast<String*>(&kDialectNames[static_cast<size_t>(name)]);
}

inline bool isHookName(PropertyKey key) {
  constexpr std::less<> kIsBefore;
  return !key.isIndex() && !kIsBefore(key.asName(), nameOf(DialectName::Get)) &&
         kIsBefore(key.asName(), nameOf(DialectName::Prototype));
}

}  // namespace jse
