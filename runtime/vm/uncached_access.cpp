// Stands in for inline_cache.cpp under JSE_MIN_MEMORY.

#include "runtime/vm/inline_cache.h"

namespace jse {

Value getNamed(Context& cx, Value base, PropertyKey key, PropertyCache* /*cache*/) {
  return getProperty(cx, base, key);
}

void setNamed(Context& cx, Value base, PropertyKey key, Value value, PropertyCache* /*cache*/,
              OnFailure onFailure) {
  setProperty(cx, base, key, value, onFailure);
}

void cacheGlobal(Context& /*cx*/, const FunctionCode& /*code*/, PropertyKey /*key*/,
                 PropertyCache* /*cache*/, Direction /*use*/) {}

}  // namespace jse
