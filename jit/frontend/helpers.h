#pragma once

// The functions that compiled code calls. Each parameter and result is one machine word, an int32
// or a double.

#include <cstddef>
#include <cstdint>

#include "runtime/core/array.h"
#include "runtime/dialects/scriptease/core/buffer.h"
#include "runtime/vm/function_code.h"

namespace jse::jit::helper {

// `opcode` is a tokfmt::Opcode.
Value binary(Context& cx, int32_t opcode, Value left, Value right);
Value unary(Context& cx, int32_t opcode, Value value);
int32_t comparison(Context& cx, int32_t opcode, Value left, Value right);
Value concat(Context& cx, Value left, Value right);
int32_t isTruthy(Value value);
int32_t hasBytes(const Buffer* buffer);
// The int32 that the value is equal to, if any.
constexpr int32_t kNoSwitchKey = INT32_MAX;
int32_t switchKey(Value value);
int32_t inherits(const Object* object, const Object* prototype);
double primitiveToNumber(Context& cx, Value value);

void flatten(Context& cx, Value string);
Value unitString(Context& cx, int32_t unit);

// These are for the site or the instruction of the function `code`.
Value getProperty(Context& cx, Value base, PropertyCache* cache);
void setProperty(Context& cx, Value base, Value value, PropertyCache* cache,
                 const FunctionCode* code);
Value getGlobal(Context& cx, PropertyCache* cache, const FunctionCode* code);
Value getGlobalOrUndefined(Context& cx, PropertyCache* cache, const FunctionCode* code);
void setGlobal(Context& cx, Value value, PropertyCache* cache, const FunctionCode* code);
Value getElement(Context& cx, Value base, Value key);
void setElement(Context& cx, Value base, Value key, Value value, const FunctionCode* code);
int32_t deleteElement(Context& cx, Value base, Value key, const FunctionCode* code);
void define(Context& cx, int32_t opcode, Value object, Value key, Value value);

// Makes room for an element near the end of a dense array. Gives 0 if it is not that simple.
int32_t makeRoomForElement(Context& cx, IndexedObject* array, int32_t index);
void growSlots(Context& cx, Object* object, const Shape* newShape);

std::byte* allocate(Context& cx, size_t size);
// For code that has not told its frame where it is.
std::byte* allocateAt(Context& cx, size_t size, const uint8_t* pc);
Value copyArray(Context& cx, const Value* values, int32_t length);
Value makeArgumentsObject(Context& cx, Frame* frame, Scope* scope);

// Room for the frames that compiled code pushes. The first has its `limit` set.
Frame* reserveCallSpace(Context& cx, Frame* frame, size_t slots);
// Gives null instead of throwing.
Frame* tryToReserveCallSpace(Context& cx, Frame* frame, size_t slots);
// For a frame that is complete, but for its `code`, and not yet Context::frame.
Value callAnything(Context& cx, Frame* pushed);
// The same without any short cut, so that a security manager is asked.
Value callWithChecks(Context& cx, Frame* pushed);
// The same for what `call` calls, which an error must not name after the calling instruction.
Value callForwarded(Context& cx, Frame* pushed);
int32_t isApply(Value value);
Value applyOwnArguments(Context& cx, Frame* frame, Value callee, Value thisValue);

}  // namespace jse::jit::helper
