#pragma once

// Strings and arrays as a cfunction has them. There, a string that is read from a variable becomes
// a pointer into text that can change. It is still a String, whose characters are what it pointed
// at when it was made; so no other code need know, and a cfunction renews it at each read.

#include "runtime/dialects/scriptease/core/reference.h"
#include "tokfmt/opcodes.h"

namespace jse::scriptease {

Value operateAsC(Context& cx, tokfmt::Operation operation, Value first, Value second, Value third);

// To a character, or null unless `holder` is a string or a reference to one.
Reference* referToCharacter(Context& cx, Value holder, Value index);

// Whether adding a number to it moves it along.
bool isPointerLike(Value value);

// Whether the nearest script that is running is a cfunction.
bool isRunningCFunction(const Context& cx);

// A pointer as it is now, or any other value unchanged.
Value upToDate(Context& cx, Value value);

// Outside cfunctions strings are values, so one that comes from there shares its text with none.
void forgetPointer(Context& cx, Reference& variable);

// For a native function that gives a string through an argument: writes it where a cfunction's
// pointer points, or else assigns it. Gives false if the argument can take neither.
bool writeText(Context& cx, Value argument, String* text);

}  // namespace jse::scriptease
