#include "jit/frontend/helpers.h"

#include "runtime/core/conversions.h"
#include "runtime/core/operators.h"
#include "runtime/core/storage.h"
#include "runtime/core/vm_hooks.h"
#include "runtime/vm/arguments.h"
#include "runtime/vm/calls.h"
#include "runtime/vm/element_access.h"
#include "runtime/vm/globals.h"
#include "runtime/vm/inline_cache.h"
#include "runtime/vm/operations.h"

namespace jse::jit::helper {

using tokfmt::FunctionFlag;
using tokfmt::Opcode;

Value binary(Context& cx, int32_t opcode, Value left, Value right) {
  return applyBinary(cx, static_cast<Opcode>(opcode), left, right);
}

Value unary(Context& cx, int32_t opcode, Value value) {
  return applyUnary(cx, static_cast<Opcode>(opcode), value);
}

int32_t comparison(Context& cx, int32_t opcode, Value left, Value right) {
  return applyComparison(cx, static_cast<Opcode>(opcode), left, right) ? 1 : 0;
}

Value concat(Context& cx, Value left, Value right) {
  return String::concat(cx, toString(cx, left), toString(cx, right));
}

int32_t isTruthy(Value value) {
  return toBoolean(value) ? 1 : 0;
}

int32_t hasBytes(const Buffer* buffer) {
  return buffer->bytes().empty() ? 0 : 1;
}

int32_t switchKey(Value value) {
  const Value number = value.isNumber() ? Value::number(value.asNumber() + 0.0) : value;
  return number.isInt32() ? number.asInt32() : kNoSwitchKey;
}

int32_t inherits(const Object* object, const Object* prototype) {
  return shapesLeadTo(object, prototype) ? 1 : 0;
}

double primitiveToNumber(Context& cx, Value value) {
  return toNumber(cx, value);
}

void flatten(Context& cx, Value string) {
  string.asString()->view(cx);
}

Value unitString(Context& cx, int32_t unit) {
  return String::fromUnit(cx, static_cast<char16_t>(unit));
}

Value getProperty(Context& cx, Value base, PropertyCache* cache) {
  return getNamed(cx, base, cache->key, cache);
}

void setProperty(Context& cx, Value base, Value value, PropertyCache* cache,
                 const FunctionCode* code) {
  setNamed(cx, base, cache->key, value, cache, code->onFailure());
}

Value getGlobal(Context& cx, PropertyCache* cache, const FunctionCode* code) {
  return cache->epoch == cx.observations.epoch ? *cache->address
                                               : jse::getGlobal(cx, *code, cache->key, cache);
}

Value getGlobalOrUndefined(Context& cx, PropertyCache* cache, const FunctionCode* code) {
  return cache->epoch == cx.observations.epoch
             ? *cache->address
             : jse::getGlobalOrUndefined(cx, *code, cache->key, cache);
}

void setGlobal(Context& cx, Value value, PropertyCache* cache, const FunctionCode* code) {
  jse::setGlobal(cx, *code, cache->key, value, cache);
}

Value getElement(Context& cx, Value base, Value key) {
  const bool isIndexed = base.isObject() && key.isInt32();
  const Value element =
      isIndexed ? readElementQuickly(base.asObject(), key.asInt32()) : Value::hole();
  return element.isHole() ? jse::getElement(cx, base, key) : element;
}

void setElement(Context& cx, Value base, Value key, Value value, const FunctionCode* code) {
  if (!base.isObject() || !key.isInt32() ||
      !writeElementQuickly(cx, base.asObject(), key.asInt32(), value)) {
    jse::setElement(cx, base, key, value, code->onFailure());
  }
}

int32_t deleteElement(Context& cx, Value base, Value key, const FunctionCode* code) {
  return jse::deleteElement(cx, base, key, code->onFailure()) ? 1 : 0;
}

void define(Context& cx, int32_t opcode, Value object, Value key, Value value) {
  defineInLiteral(cx, static_cast<Opcode>(opcode), object, key, value);
}

int32_t makeRoomForElement(Context& cx, IndexedObject* array, int32_t index) {
  constexpr uint32_t kLongestGap = 256;
  constexpr uint32_t kLongestShortArray = 1024;
  Elements& elements = array->elements;
  const auto position = static_cast<uint32_t>(index);
  const bool isNear =
      position <= elements.capacity ||
      (position < kLongestShortArray && position <= elements.capacity + kLongestGap);
  if (!isNear || array->shape->has(ShapeFlag::Sparse) ||
      !storage::mayGrowDensely(cx, elements, position)) {
    return 0;
  }
  elements.reserve(cx, position + 1);
  return 1;
}

void growSlots(Context& cx, Object* object, const Shape* newShape) {
  storage::moveSlots(cx, object, newShape->slotCapacity());
}

std::byte* allocate(Context& cx, size_t size) {
  return cx.heap.allocate(size);
}

std::byte* allocateAt(Context& cx, size_t size, const uint8_t* pc) {
  cx.frame->pc = pc;
  return cx.heap.allocate(size);
}

Value copyArray(Context& cx, const Value* values, int32_t length) {
  return Array::make(cx, {values, static_cast<size_t>(length)});
}

Value makeArgumentsObject(Context& cx, Frame* frame, Scope* scope) {
  return makeArguments(cx, static_cast<Closure*>(frame->callee), keptArguments(*frame), scope);
}

Frame* reserveCallSpace(Context& cx, Frame* frame, size_t slots) {
  const StackSpace space = reserveStack(cx, {endOf(*frame), frame->limit}, slots);
  auto* first = reinterpret_cast<Frame*>(space.base);
  first->limit = space.limit;
  return first;
}

Frame* tryToReserveCallSpace(Context& cx, Frame* frame, size_t slots) {
  Frame* first = nullptr;
  attempt(cx, [&] { first = reserveCallSpace(cx, frame, slots); });
  return first;
}

namespace {

// Compiled code stores whatever value it calls, which is known to be an object only once checked.
Value uncheckedCallee(const Frame& pushed) {
  return Value::fromBits(reinterpret_cast<uintptr_t>(pushed.callee));
}

}  // namespace

Value callAnything(Context& cx, Frame* pushed) {
  const auto* closure = as<Closure>(uncheckedCallee(*pushed));
  FunctionCode* code = closure != nullptr ? closure->code : nullptr;
  Value* registers = pushed->registers();
  if (code != nullptr && pushed->flags.empty() && !code->has(FunctionFlag::KeepsArguments) &&
      (registers[0].isObject() || !code->has(FunctionFlag::CoercesThis)) &&
      registers + code->frameSize + kClearBlock <= pushed->limit) [[likely]] {
    for (uint32_t i = pushed->count(); i < code->parameterCount; i++) {
      registers[1 + i] = Value::undefined();
    }
    pushed->code = code;
    cx.frame = pushed;
    return code->entry(cx, pushed);
  }
  return callWithChecks(cx, pushed);
}

Value callWithChecks(Context& cx, Frame* pushed) {
  checkCallee(cx, uncheckedCallee(*pushed), pushed->isConstruct());
  pushed->code = nullptr;
  cx.frame = pushed;
  return finishCall(cx);
}

Value callForwarded(Context& cx, Frame* pushed) {
  cx.frame = pushed;
  return callAnything(cx, pushed);
}

int32_t isApply(Value value) {
  return hasRole(value, NativeRole::FunctionApply) ? 1 : 0;
}

Value applyOwnArguments(Context& cx, Frame* frame, Value callee, Value thisValue) {
  return call(cx, callee, thisValue, keptArguments(*frame));
}

}  // namespace jse::jit::helper
