#pragma once

// How ScriptEase's libraries describe their functions. Every call passes through one place, which
// asks the security manager about an insecure one.

#include <algorithm>
#include <array>
#include <span>

#include "runtime/core/context.h"
#include "runtime/core/function.h"
#include "runtime/dialects/scriptease/libs/switches.h"

namespace jse::libs {

namespace detail {
Value callLibraryFunction(Context& cx, const Arguments& args);
}

// Its `length` is the fewest arguments that it takes.
struct LibraryFunction : BuiltinProperty {
  // The code gets a Reference for that argument, where the script has passed a variable or a
  // member. It gets all others as values.
  constexpr LibraryFunction byReference(uint32_t position) const {
    return withReferences(uint32_t{1} << position);
  }
  constexpr LibraryFunction byReferenceFrom(uint32_t position) const {
    return withReferences(UINT32_MAX << position);
  }
  constexpr LibraryFunction asConstructor() const {
    LibraryFunction copy = *this;
    copy.role = NativeRole::Constructor;
    return copy;
  }

  constexpr bool isReference(uint32_t position) const {
    return (references >> std::min<uint32_t>(position, 31) & 1) != 0;
  }

  NativeCode run = nullptr;
  uint32_t references = 0;  // a bit for each argument; the last stands for all the rest too
  bool isSecure = false;

 private:
  constexpr LibraryFunction withReferences(uint32_t more) const {
    LibraryFunction copy = *this;
    copy.references |= more;
    copy.takesReferences = true;
    return copy;
  }
};

// One that reaches outside the script's own values and the console.
template <typename Variant = uint8_t>
constexpr LibraryFunction insecure(const char* name, NativeCode code, uint8_t fewestArguments,
                                   Variant variant = {}) {
  return {builtin::method(name, detail::callLibraryFunction, fewestArguments, variant), code};
}

// Whatever its arguments, it must neither corrupt memory nor harm the host.
template <typename Variant = uint8_t>
constexpr LibraryFunction secure(const char* name, NativeCode code, uint8_t fewestArguments,
                                 Variant variant = {}) {
  LibraryFunction function = insecure(name, code, fewestArguments, variant);
  function.isSecure = true;
  return function;
}

template <size_t Size>
struct FunctionTable {
  std::span<const LibraryFunction> span() const { return {functions.data(), count}; }

  std::array<LibraryFunction, Size> functions{};
  size_t count = 0;
};

// Those that the build has. Nothing refers to the code of the others, so the linker drops it.
template <size_t Size>
consteval FunctionTable<Size> builtIn(std::string_view group,
                                      const std::array<LibraryFunction, Size>& all) {
  FunctionTable<Size> table;
  for (const LibraryFunction& function : all) {
    if (isBuiltIn(group, function.name)) {
      table.functions[table.count++] = function;
    }
  }
  return table;
}

// What the object has already stays: a script's own function wins over a library's. Tables are
// static.
void addFunctions(Context& cx, Object* object, std::span<const LibraryFunction> functions);

struct NamedNumber {
  const char* name;
  double value;
};

// Such as SEEK_SET. They are global variables, which a script may declare anew.
void addConstants(Context& cx, Object* global, std::span<const NamedNumber> constants);

// Such as `Clib`. It is made if it is missing.
Object* libraryObject(Context& cx, Object* global, const char* name);

// An argument of an insecure function as a name for the system: UTF-8 with a NUL after it. It
// throws if there is a NUL inside; and, under a security manager, for an object, which could have
// shown the guard other text.
const char* systemText(Context& cx, Value argument);

}  // namespace jse::libs
