#include "runtime/vm/globals.h"

#include "runtime/core/properties.h"
#include "runtime/core/storage.h"
#include "runtime/core/vm_hooks.h"
#include "runtime/vm/dialect_hooks.h"

namespace jse {
namespace {

[[noreturn]] void throwNotDefined(Context& cx, PropertyKey key) {
  throwError(cx, ErrorType::Reference, "% is not defined", {key.toString(cx)});
}

const GlobalScope* scopeOf(const Origin& origin) {
  return options::kMultipleGlobals ? origin.globals : nullptr;
}

// A function that has the trait is never inlined, so it is the running frame's.
dialect::ImplicitHolder implicitHolder(Context& cx, const FunctionCode& code, PropertyKey key) {
  return code.has(Trait::ImplicitScopes) ? dialect::findImplicitHolder(cx, *cx.frame, key)
                                         : dialect::ImplicitHolder();
}

Value readImplicit(Context& cx, dialect::ImplicitHolder holder, PropertyKey key) {
  const Value value = getProperty(cx, holder.object, key);
  return holder.isThisOfCalls && isCallable(value) && isReadingCallee(cx)
             ? BoundFunction::make(cx, value.asObject(), holder.object, {})
             : value;
}

Value findGlobal(Context& cx, const FunctionCode& code, PropertyKey key, PropertyCache* cache) {
  if (const auto holder = implicitHolder(cx, code, key); holder.object != nullptr) {
    return readImplicit(cx, holder, key);
  }
  Value value = findProperty(cx, code.globalObject(cx), key);
  const GlobalScope* scope = scopeOf(code.unit->origin);
  if (value.isHole() && scope != nullptr && scope->library != nullptr) {
    value = findProperty(cx, scope->library, key);
  }
  cacheGlobal(cx, code, key, cache, Direction::Get);
  return value;
}

enum class Search : uint8_t { GoesOn, Found, Failed };

Search searchIn(Context& cx, Object* object, PropertyKey key, GlobalPlace& place) {
  if (place.count == place.objects.size()) {
    return Search::Failed;
  }
  place.slot = storage::findSlot(cx, object, key);
  place.objects[place.count++] = object;
  if (!object->shape->isOwned() || involvesExotic(cx, object->shape)) {
    return Search::Failed;
  }
  return place.slot != PropertyTable::kNotFound ? Search::Found : Search::GoesOn;
}

Search searchScope(Context& cx, const GlobalScope& scope, PropertyKey key, Direction direction,
                   GlobalPlace& place) {
  Search search = Search::GoesOn;
  if (direction == Direction::Set) {
    for (const auto* each = &scope; each != nullptr && search == Search::GoesOn;
         each = each->outer) {
      search = searchIn(cx, each->object, key, place);
    }
    return search;
  }
  for (Object* first : {scope.object, scope.library}) {
    for (Object* each = first; each != nullptr && search == Search::GoesOn;
         each = each->prototype()) {
      search = searchIn(cx, each, key, place);
    }
  }
  return search;
}

}  // namespace

Value getGlobal(Context& cx, const FunctionCode& code, PropertyKey key, PropertyCache* cache) {
  const Value value = findGlobal(cx, code, key, cache);
  if (value.isHole()) {
    throwNotDefined(cx, key);
  }
  return value;
}

Value getGlobalOrUndefined(Context& cx, const FunctionCode& code, PropertyKey key,
                           PropertyCache* cache) {
  const Value value = findGlobal(cx, code, key, cache);
  return value.isHole() ? Value::undefined() : value;
}

void setGlobal(Context& cx, const FunctionCode& code, PropertyKey key, Value value,
               PropertyCache* cache) {
  Object* holder = globalHolder(cx, code, key);
  if (code.isStrict() && !hasProperty(cx, holder, key)) {
    throwNotDefined(cx, key);
  }
  setProperty(cx, holder, key, value, code.onFailure());
  cacheGlobal(cx, code, key, cache, Direction::Set);
}

Object* globalHolder(Context& cx, const FunctionCode& code, PropertyKey key) {
  Object* holder = implicitHolder(cx, code, key).object;
  return holder != nullptr ? holder : globalHolder(cx, code.unit->origin, key);
}

Object* globalHolder(Context& cx, const Origin& origin, PropertyKey key) {
  for (const GlobalScope* scope = scopeOf(origin); scope != nullptr; scope = scope->outer) {
    if (getOwnProperty(cx, scope->object, key)) {
      return scope->object;
    }
  }
  return origin.globalObject(cx);
}

Object* findGlobalHolder(Context& cx, const Origin& origin, PropertyKey key) {
  Object* holder = globalHolder(cx, origin, key);
  if (hasProperty(cx, holder, key)) {
    return holder;
  }
  Object* library = scopeOf(origin) != nullptr ? origin.globals->library : nullptr;
  return library != nullptr && hasProperty(cx, library, key) ? library : nullptr;
}

std::optional<GlobalPlace> locateGlobal(Context& cx, const FunctionCode& code, PropertyKey key,
                                        Direction direction) {
  GlobalPlace place{};
  const GlobalScope* scope = scopeOf(code.unit->origin);
  const Search search = scope != nullptr ? searchScope(cx, *scope, key, direction, place)
                                         : searchIn(cx, cx.global(), key, place);
  if (search != Search::Found || code.has(Trait::ImplicitScopes)) {
    return std::nullopt;
  }
  const PropertyEntry& entry = place.holder()->shape->entry(place.slot);
  const bool isPlain = direction == Direction::Get
                           ? !entry.attributes.has(Attribute::Accessor)
                           : entry.attributes.has(Attribute::Writable) && entry.isVariable();
  return isPlain ? std::optional(place) : std::nullopt;
}

}  // namespace jse
