#pragma once

// Named properties and globals, through the cache of a site. A cold function has no caches, so
// `cache` may be null; if it is not, its key is `key`.

#include "runtime/core/context.h"
#include "runtime/core/properties.h"
#include "runtime/vm/site.h"

namespace jse {

// The most shapes that a site remembers.
constexpr uint32_t kMostCachedShapes = 6;

// The quick cases, for the interpreter's handlers. This gives a hole for the rest.
inline Value readCached(const Context& cx, const PropertyCache* cache, const Shape* shape,
                        const Object* object) {
  while (cache->shape != shape) [[unlikely]] {
    cache = cache->next;
    if (cache == nullptr) {
      return Value::hole();
    }
  }
  if (cache->kind == AccessKind::Own) {
    const Value value = object->slots[cache->slot];
    if (value.isHole()) {
      __builtin_unreachable();
    }
    return value;
  }
  if (cache->kind == AccessKind::Inherited && cache->epoch == cx.observations.epoch) [[likely]] {
    return *cache->address;
  }
  return Value::hole();
}

inline bool writeCached(const Context& cx, const PropertyCache* cache, Object* object,
                        Value value) {
  while (cache->shape != object->shape) [[unlikely]] {
    cache = cache->next;
    if (cache == nullptr) {
      return false;
    }
  }
  if (cache->kind != AccessKind::Own) {
    if (cache->kind != AccessKind::Add || cache->epoch != cx.observations.epoch) [[unlikely]] {
      return false;
    }
    object->shape = cache->newShape;
  }
  object->slots[cache->slot] = value;
  return true;
}

Value getNamed(Context& cx, Value base, PropertyKey key, PropertyCache* cache);
void setNamed(Context& cx, Value base, PropertyKey key, Value value, PropertyCache* cache,
              OnFailure onFailure);

// Gives a hole if there is no such global.
Value findGlobal(Context& cx, PropertyKey key, PropertyCache* cache);
Value getGlobal(Context& cx, PropertyKey key, PropertyCache* cache);
void setGlobal(Context& cx, PropertyKey key, Value value, PropertyCache* cache,
               OnFailure onFailure);

}  // namespace jse
