#pragma once

// Where compiled code finds things in the runtime's structures.

#include <cstddef>

#include "jit/ir/graph.h"
#include "runtime/core/array.h"
#include "runtime/core/typed_array.h"
#include "runtime/vm/function_code.h"

namespace jse {

struct Layout {
  static constexpr size_t kStringLength = offsetof(String, length_);
  static constexpr size_t kStringInfo = offsetof(String, info_);
  static constexpr size_t kStringUnits = offsetof(String, narrow_);
  static constexpr size_t kBudgetFloor = offsetof(Attention, budgetFloor_);
  static constexpr size_t kCompiledCodeLimit = offsetof(Attention, compiledCodeLimit_);
};

namespace jit {

struct Field {
  constexpr Field movedBy(int64_t bytes) const { return {offset + bytes, rep, memory, region}; }

  int64_t offset;
  Rep rep;
  Memory memory;
  Regions region;  // none if it never changes
};

namespace region {

constexpr Regions kShapes = 1 << 0;
constexpr Regions kSlotPointers = 1 << 1;
constexpr Regions kElementStorage = 1 << 2;
constexpr Regions kArrayLengths = 1 << 3;
constexpr Regions kElements = 1 << 4;
constexpr Regions kTypedElements = 1 << 5;
constexpr Regions kStringContents = 1 << 6;
constexpr Regions kRuntimeState = 1 << 7;  // only the runtime writes it

constexpr int kFirstScopeSlot = 8;
constexpr int kFirstProperty = 24;

constexpr Regions ofScopeSlot(uint32_t slot) {
  return Regions{1} << (kFirstScopeSlot + slot % (kFirstProperty - kFirstScopeSlot));
}

inline Regions ofProperty(PropertyKey key) {
  return Regions{1} << (kFirstProperty + key.hash() % (64 - kFirstProperty));
}

}  // namespace region

namespace field {

constexpr Field word(size_t offset, Regions region = 0) {
  return {static_cast<int64_t>(offset), Rep::Word, Memory::Word, region};
}
constexpr Field value(size_t offset, Regions region = 0) {
  return {static_cast<int64_t>(offset), Rep::Tagged, Memory::Word, region};
}
constexpr Field int32(size_t offset, Regions region = 0, Memory memory = Memory::Int32) {
  return {static_cast<int64_t>(offset), Rep::Int32, memory, region};
}

constexpr Field kShape = word(offsetof(Object, shape), region::kShapes);
constexpr Field kSlots = word(offsetof(Object, slots), region::kSlotPointers);
constexpr Field kKind = int32(offsetof(Shape, kind), 0, Memory::Uint8);
constexpr Field kShapeFlags = int32(offsetof(Shape, flags), region::kRuntimeState, Memory::Uint16);
constexpr Field kPrototype = word(offsetof(Shape, prototype));

// From the start of an Elements.
constexpr int64_t kArrayElements = offsetof(IndexedObject, elements);
constexpr Field kValues = word(offsetof(Elements, values), region::kElementStorage);
constexpr Field kCapacity = int32(offsetof(Elements, capacity), region::kElementStorage);
constexpr Field kLength = int32(offsetof(Elements, length), region::kArrayLengths);
constexpr Field kElement = value(0, region::kElements);

constexpr Field kTypedData = word(offsetof(TypedArray, data));
constexpr Field kTypedLength = int32(offsetof(TypedArray, length));

// From a string's Value.
constexpr auto kUntagString = -static_cast<int64_t>(Value::kStringTag);
constexpr Field kStringLength = int32(Layout::kStringLength).movedBy(kUntagString);
constexpr Field kStringInfo =
    int32(Layout::kStringInfo, region::kStringContents).movedBy(kUntagString);
constexpr Field kStringUnits =
    word(Layout::kStringUnits, region::kStringContents).movedBy(kUntagString);

constexpr Field kClosureCode = word(offsetof(Closure, code));
constexpr Field kClosureScope = word(offsetof(Closure, scope));
constexpr Field kInstanceShape = word(offsetof(Closure, instanceShape), region::kRuntimeState);
constexpr Field kEntry = word(offsetof(FunctionCode, entry), region::kRuntimeState);

constexpr Field kScopeParent = word(offsetof(Scope, parent));
constexpr Field scopeSlot(uint32_t slot) {
  return value(sizeof(Scope) + slot * sizeof(Value), region::ofScopeSlot(slot));
}

constexpr Field kCurrentFrame = word(offsetof(Context, frame));
constexpr Field kBudgetFloor = int32(offsetof(Context, attention) + Layout::kBudgetFloor);
constexpr Field kCompiledCodeLimit =
    word(offsetof(Context, attention) + Layout::kCompiledCodeLimit);

constexpr Field kCaller = word(offsetof(Frame, caller));
constexpr Field kLimit = word(offsetof(Frame, limit));
constexpr Field kCallee = value(offsetof(Frame, callee));
constexpr Field kCode = word(offsetof(Frame, code));
constexpr Field kPc = word(offsetof(Frame, pc));
constexpr Field kArgumentCount = int32(offsetof(Frame, argumentCount));
constexpr Field kFrameFlags = int32(offsetof(Frame, flags), 0, Memory::Uint8);
constexpr Field frameRegister(size_t index) {
  return value(sizeof(Frame) + index * sizeof(Value));
}

}  // namespace field
}  // namespace jit
}  // namespace jse
