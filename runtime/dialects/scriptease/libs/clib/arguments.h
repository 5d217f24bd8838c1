#pragma once

// What C's types are in a script. Each of these can run script code, and throws at a wrong value.

#include "runtime/core/conversions.h"
#include "runtime/ecma/argument_checks.h"

namespace jse::libs::clib {

// Any value as a string, up to its first NUL. A buffer's bytes are decoded.
String* toCString(Context& cx, Value value);
// The same, but not for null or undefined.
String* requireCString(Context& cx, const Arguments& args, Value value);
inline String* cStringArgument(Context& cx, const Arguments& args, uint32_t index) {
  return requireCString(cx, args, args[index]);
}

// What an argument that was taken by reference holds. For a cfunction, a string is a pointer.
Value pointerOrValue(Context& cx, Value argument);

// From its code or a string of one character. The empty string is NUL.
int32_t characterArgument(Context& cx, const Arguments& args, uint32_t index);

// Not negative. Anything above UINT32_MAX counts as that.
uint32_t countArgument(Context& cx, const Arguments& args, uint32_t index);

// A function, or the name of one.
Value callbackArgument(Context& cx, const Arguments& args, uint32_t index);

// Whether it is a buffer or a cfunction's pointer, which can take text without being a variable.
bool pointsAtText(Context& cx, Value value);

// The string from `offset` on, where `text` is toCString(original). For a cfunction's pointer it is
// a pointer into the same text.
Value restOfString(Context& cx, Value original, String* text, uint32_t offset);

// `target` is an argument that was taken by reference. These give false if it cannot be written.
bool assign(Context& cx, Value target, Value value);
// A buffer gets the bytes and a NUL, and a cfunction's pointer is written through.
bool assignText(Context& cx, Value target, String* text);

// For a result that would otherwise be lost.
[[noreturn]] void throwNotVariable(Context& cx, const Arguments& args, Value target);

void setMember(Context& cx, Object* object, const char* name, Value value);
Value getMember(Context& cx, Object* object, const char* name);

}  // namespace jse::libs::clib
