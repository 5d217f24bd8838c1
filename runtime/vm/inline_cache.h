#pragma once

// Named properties and globals, through a site's inline cache. A cold function has no caches, so
// `cache` may be null; if it is not, its key is `key`.

#include "runtime/core/context.h"
#include "runtime/core/properties.h"
#include "runtime/vm/site.h"

namespace jse {

// The most shapes that a site remembers.
constexpr uint32_t kMostCachedShapes = 6;

Value getNamed(Context& cx, Value base, PropertyKey key, PropertyCache* cache);
void setNamed(Context& cx, Value base, PropertyKey key, Value value, PropertyCache* cache,
              OnFailure onFailure);

// Through the megamorphic cache, for a site whose key varies. Not in low-memory mode (isFrugal),
// which may drop that cache at any time.
void setThroughSharedCache(Context& cx, Object* object, PropertyKey key, Value value,
                           OnFailure onFailure);

enum class Direction : uint8_t { Get, Set };

// Fills the cache with where the global is, if that is a plain property.
void cacheGlobal(Context& cx, const FunctionCode& code, PropertyKey key, PropertyCache* cache,
                 Direction direction);

}  // namespace jse
