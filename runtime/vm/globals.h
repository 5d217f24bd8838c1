#pragma once

// Global variables, through the cache of a site if there is one.

#include "runtime/core/context.h"
#include "runtime/core/properties.h"
#include "runtime/vm/site.h"

namespace jse {

Value getGlobal(Context& cx, PropertyKey key, PropertyCache* cache);
Value getGlobalOrUndefined(Context& cx, PropertyKey key, PropertyCache* cache);
void setGlobal(Context& cx, PropertyKey key, Value value, PropertyCache* cache,
               OnFailure onFailure);

}  // namespace jse
