#pragma once

#include <cstdint>

#include "runtime/vm/element_access.h"
#include "runtime/vm/handlers/machine.h"
#include "runtime/vm/inline_cache.h"
#include "support/assert.h"

namespace jse::handlers {

// The quick cases. This gives a hole for the rest.
inline Value readCached(const Context& cx, const PropertyCache* cache, const Shape* shape,
                        const Object* object) {
  while (cache->shape != shape) [[unlikely]] {
    cache = cache->next;
    if (cache == nullptr) {
      return Value::hole();
    }
  }
  if (cache->kind == AccessKind::Own) {
    JSE_ASSERT(shape->find(cache->key) == cache->slot);
    const Value value = object->slots[cache->slot];
    JSE_ASSERT(!value.isHole());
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
  JSE_ASSERT(object->shape->find(cache->key) == cache->slot);
  JSE_ASSERT(cache->slot < object->shape->slotCapacity());
  object->slots[cache->slot] = value;
  return true;
}

// A hole if the cache does not have it.
JSE_INLINE Value readNamed(const Context& cx, const PropertyCache& cache, Value base) {
  if (base.isObject()) [[likely]] {
    return readCached(cx, &cache, base.asObject()->shape, base.asObject());
  }
  if (base.isString() && cx.shapes.string != nullptr) {
    // A string has no slots, so no entry for its shape looks at the object.
    return readCached(cx, &cache, cx.shapes.string, reinterpret_cast<Object*>(base.asString()));
  }
  return Value::hole();
}

struct ReadAnyProperty {
  template <typename M>
  JSE_INLINE static void run(M m) {
    PropertyCache& cache = site<2>(m).property;
    if (cache.key.isNone()) {
      return m.slow();
    }
    m.savePc();
    return m.next(getNamed(m.cx, reg<1>(m), cache.key, &cache));
  }
};

struct ReadProperty {
  template <typename M>
  JSE_INLINE static void run(M m) {
    const Value result = readNamed(m.cx, site<2>(m).property, reg<1>(m));
    if (result.isHole()) [[unlikely]] {
      return m.handOver(ReadAnyProperty());
    }
    return m.next(result);
  }
};

struct ReadLength {
  template <typename M>
  JSE_INLINE static void run(M m) {
    const Value base = reg<1>(m);
    if (base.isObject()) [[likely]] {
      const Object* object = base.asObject();
      if (object->kind() == ObjectKind::Array) [[likely]] {
        return m.next(Value::uint32(static_cast<const Array*>(object)->length()));
      }
      for (const PropertyCache* cache = &site<2>(m).property; cache != nullptr;
           cache = cache->next) {
        if (cache->shape == object->shape && cache->kind == AccessKind::TypedArrayLength &&
            cache->epoch == m.cx.observations.epoch) {
          return m.next(Value::uint32(static_cast<const TypedArray*>(object)->length));
        }
      }
    } else if (base.isString()) {
      return m.next(Value::int32(static_cast<int32_t>(base.asString()->length())));
    }
    return m.handOver(ReadProperty());
  }
};

struct WriteAnyProperty {
  template <typename M>
  JSE_INLINE static void run(M m) {
    PropertyCache& cache = site<1>(m).property;
    if (cache.key.isNone()) {
      return m.slow();
    }
    m.savePc();
    setNamed(m.cx, reg<0>(m), cache.key, reg<2>(m), &cache, m.frame->code->onFailure());
    return m.next();
  }
};

struct WriteProperty {
  template <typename M>
  JSE_INLINE static void run(M m) {
    const Value base = reg<0>(m);
    if (base.isObject() && writeCached(m.cx, &site<1>(m).property, base.asObject(), reg<2>(m)))
        [[likely]] {
      return m.next();
    }
    return m.handOver(WriteAnyProperty());
  }
};

struct ReadAnyElement {
  template <typename M>
  JSE_INLINE static void run(M m) {
    m.savePc();
    return m.next(getElement(m.cx, reg<1>(m), value<2>(m)));
  }
};

struct ReadElement {
  template <typename M>
  JSE_INLINE static void run(M m) {
    const Value base = reg<1>(m);
    const Value key = value<2>(m);
    if (base.isObject() && key.isInt32()) [[likely]] {
      const Value element = readElementQuickly(base.asObject(), key.asInt32());
      if (!element.isHole()) [[likely]] {
        return m.next(element);
      }
    }
    return m.handOver(ReadAnyElement());
  }
};

struct WriteAnyElement {
  template <typename M>
  JSE_INLINE static void run(M m) {
    m.savePc();
    setElement(m.cx, reg<0>(m), value<1>(m), reg<2>(m), m.frame->code->onFailure());
    // A hook that it set may have changed the function's handlers.
    return m.resume(m.frame, m.end());
  }
};

struct WriteElement {
  template <typename M>
  JSE_INLINE static void run(M m) {
    const Value base = reg<0>(m);
    const Value key = value<1>(m);
    if (base.isObject() && key.isInt32() &&
        writeElementQuickly(m.cx, base.asObject(), key.asInt32(), reg<2>(m))) [[likely]] {
      return m.next();
    }
    return m.handOver(WriteAnyElement());
  }
};

struct ConvertKey {
  template <typename M>
  JSE_INLINE static void run(M m) {
    const Value key = reg<2>(m);
    return reg<1>(m).isNullish() || key.isObject() ? m.slow() : m.next(key);
  }
};

}  // namespace jse::handlers
