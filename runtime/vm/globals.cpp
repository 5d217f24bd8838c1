#include "runtime/vm/globals.h"

#include "runtime/vm/inline_cache.h"

namespace jse {
namespace {

[[noreturn]] void throwNotDefined(Context& cx, PropertyKey key) {
  throwError(cx, ErrorType::Reference, "% is not defined", {key.toString(cx)});
}

Value findGlobal(Context& cx, PropertyKey key, PropertyCache* cache) {
  const Value value = findProperty(cx, cx.global(), key);
  cacheGlobal(cx, key, cache, Direction::Get);
  return value;
}

}  // namespace

Value getGlobal(Context& cx, PropertyKey key, PropertyCache* cache) {
  const Value value = findGlobal(cx, key, cache);
  if (value.isHole()) {
    throwNotDefined(cx, key);
  }
  return value;
}

Value getGlobalOrUndefined(Context& cx, PropertyKey key, PropertyCache* cache) {
  const Value value = findGlobal(cx, key, cache);
  return value.isHole() ? Value::undefined() : value;
}

void setGlobal(Context& cx, PropertyKey key, Value value, PropertyCache* cache,
               OnFailure onFailure) {
  if (onFailure == OnFailure::Throw && !hasProperty(cx, cx.global(), key)) {
    throwNotDefined(cx, key);
  }
  setProperty(cx, cx.global(), key, value, onFailure);
  cacheGlobal(cx, key, cache, Direction::Set);
}

}  // namespace jse
