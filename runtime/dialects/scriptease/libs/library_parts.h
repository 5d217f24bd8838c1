#pragma once

// What the parts of several libraries have in common. All of it can throw.

#include <string_view>

#include "runtime/dialects/scriptease/libs/library_function.h"
#include "runtime/dialects/scriptease/libs/selection.h"

namespace jse::libs {

// Like addFunctions() for those that are chosen, and give whether any is. Only then is the
// libraryObject() made.
bool addToLibrary(Context& cx, Object* global, const char* name,
                  std::span<const LibraryFunction> functions, const Selection& chosen);
bool addToGlobals(Context& cx, Object* global, std::span<const LibraryFunction> functions,
                  const Selection& chosen);

// Gives the new class's prototype; or null if the name is taken. `constructor` is static.
Object* addClass(Context& cx, Object* global, const BuiltinProperty& constructor);

// The `prototype` of a constructor that addClass() made, which no script can replace.
Object* prototypeForCall(Context& cx, const Arguments& args);

// What an argument that is taken by reference holds. A variable that does not exist is undefined.
Value valueOrUndefined(Context& cx, Value argument);

// Does nothing unless the script has passed a variable or a member.
void assignArgument(Context& cx, Value argument, Value value);

// A size or an offset in a buffer. `what` names it in the RangeError.
uint32_t toByteCount(Context& cx, Value value, const char* what);

[[noreturn]] void throwSecurityError(Context& cx, std::string_view message);

}  // namespace jse::libs
