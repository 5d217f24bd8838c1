#pragma once

// Global variables as the function `code` sees them, through the cache of a site if there is one.

#include <array>
#include <optional>

#include "runtime/vm/function_code.h"
#include "runtime/vm/inline_cache.h"

namespace jse {

Value getGlobal(Context& cx, const FunctionCode& code, PropertyKey key, PropertyCache* cache);
Value getGlobalOrUndefined(Context& cx, const FunctionCode& code, PropertyKey key,
                           PropertyCache* cache);
void setGlobal(Context& cx, const FunctionCode& code, PropertyKey key, Value value,
               PropertyCache* cache);

// The object whose property an assignment to the variable writes.
Object* globalHolder(Context& cx, const FunctionCode& code, PropertyKey key);
Object* globalHolder(Context& cx, const Origin& origin, PropertyKey key);
// The object from which the variable is read, or null if there is no such variable.
Object* findGlobalHolder(Context& cx, const Origin& origin, PropertyKey key);

// Where a global is, for as long as none of the objects that were searched changes that property.
struct GlobalPlace {
  std::span<Object* const> searched() const { return std::span(objects).first(count); }
  Object* holder() const { return objects[count - 1]; }

  std::array<Object*, options::kMultipleGlobals ? 8 : 1> objects;
  uint32_t count;
  uint32_t slot;
};

// Nothing, unless it is a plain property that may be used directly.
std::optional<GlobalPlace> locateGlobal(Context& cx, const FunctionCode& code, PropertyKey key,
                                        Direction direction);

}  // namespace jse
