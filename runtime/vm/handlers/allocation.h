#pragma once

// These take blocks from the heap's free lists, and leave it to step() to refill them.

#include <cstdint>

#include "runtime/core/array.h"
#include "runtime/vm/handlers/machine.h"
#include "runtime/vm/handlers/variables.h"
#include "runtime/vm/literals.h"
#include "support/assert.h"

namespace jse::handlers {

// Null unless it can be done quickly.
JSE_INLINE Object* allocateObject(Context& cx, Shape* shape) {
  if (shape == nullptr || !shape->hasInlineSlots()) [[unlikely]] {
    return nullptr;
  }
  std::byte* block = cx.heap.allocateListed(Object::sizeWithSlots(shape->family->capacity));
  return block != nullptr ? Object::place(block, shape) : nullptr;
}

JSE_INLINE Array* allocateArray(Context& cx, size_t length) {
  if (cx.shapes.array == nullptr || length > Array::kMostInlineElements) [[unlikely]] {
    return nullptr;
  }
  const auto count = static_cast<uint32_t>(length);
  std::byte* block = cx.heap.allocateListed(Array::sizeWithElements(count));
  if (block == nullptr) [[unlikely]] {
    return nullptr;
  }
  Array* array = Array::place(block, cx.shapes.array, count);
  array->elements.length = count;
  return array;
}

template <typename M>
JSE_INLINE void fillFromTemplate(M m, const LiteralTemplate& literal, Value* items) {
  for (size_t i = 0; i < literal.values.size(); i++) {
    items[i] = literal.values[i];
  }
  for (size_t i = 0; i < m.listSize(); i++) {
    JSE_ASSERT(literal.positions[i] < literal.values.size());
    items[literal.positions[i]] = m.listItem(i);
  }
}

struct MakeObject {
  template <typename M>
  JSE_INLINE static void run(M m) {
    Object* object = allocateObject(m.cx, m.cx.shapes.object);
    return object != nullptr ? m.next(object) : m.slow();
  }
};

struct MakeObjectFrom {
  template <typename M>
  JSE_INLINE static void run(M m) {
    const LiteralTemplate* literal = site<1>(m).literal;
    Object* object = literal != nullptr ? allocateObject(m.cx, literal->shape) : nullptr;
    if (object == nullptr) [[unlikely]] {
      return m.slow();
    }
    fillFromTemplate(m, *literal, object->inlineSlots());
    return m.next(object);
  }
};

struct MakeArray {
  template <typename M>
  JSE_INLINE static void run(M m) {
    Array* array = allocateArray(m.cx, m.listSize());
    if (array == nullptr) [[unlikely]] {
      return m.slow();
    }
    for (size_t i = 0; i < m.listSize(); i++) {
      array->elements.values[i] = m.listItem(i);
    }
    return m.next(array);
  }
};

struct MakeArrayFrom {
  template <typename M>
  JSE_INLINE static void run(M m) {
    const LiteralTemplate* literal = site<1>(m).literal;
    Array* array = literal != nullptr ? allocateArray(m.cx, literal->values.size()) : nullptr;
    if (array == nullptr) [[unlikely]] {
      return m.slow();
    }
    fillFromTemplate(m, *literal, array->elements.values);
    return m.next(array);
  }
};

// For the instructions whose operand 2, if they have one, is a scope to use instead of the outer.
template <typename M>
JSE_INLINE bool findParentScope(M m, Scope*& parent) {
  if constexpr (M::kInfo.operandCount > 2) {
    if (reg<2>(m).isUndefined()) {
      return false;
    }
    parent = scopeIn(reg<2>(m));
    return true;
  } else {
    parent = outerScope(*m.frame);
    return true;
  }
}

struct MakeClosure {
  template <typename M>
  JSE_INLINE static void run(M m) {
    FunctionCode* code = site<1>(m).function;
    Scope* scope = nullptr;
    const bool isReady = code != nullptr && findParentScope(m, scope);
    std::byte* block = isReady ? m.cx.heap.allocateListed(sizeof(Closure)) : nullptr;
    if (block == nullptr) [[unlikely]] {
      return m.slow();
    }
    return m.next(placeClosure(block, m.cx.shapes.closure, code, scope));
  }
};

struct MakeScope {
  template <typename M>
  JSE_INLINE static void run(M m) {
    const auto size = static_cast<uint32_t>(operand<1>(m));
    Scope* parent = nullptr;
    std::byte* block =
        findParentScope(m, parent) ? m.cx.heap.allocateListed(scopeSize(size)) : nullptr;
    if (block == nullptr) [[unlikely]] {
      return m.slow();
    }
    return m.next(Value::internal(placeScope(block, parent, size)));
  }
};

}  // namespace jse::handlers
