#include "runtime/dialects/scriptease/libs/library_parts.h"

#include "runtime/core/conversions.h"
#include "runtime/core/properties.h"
#include "runtime/core/rewording.h"
#include "runtime/dialects/scriptease/core/buffer.h"
#include "runtime/dialects/scriptease/core/reference.h"
#include "runtime/dialects/scriptease/vm/c_strings.h"

namespace jse::libs {

bool addToLibrary(Context& cx, Object* global, const char* name,
                  std::span<const LibraryFunction> functions, const Selection& chosen) {
  Object* object = nullptr;
  for (const LibraryFunction& function : functions) {
    if (chosen.has(name, function.name)) {
      object = object != nullptr ? object : libraryObject(cx, global, name);
      addFunctions(cx, object, {&function, 1});
    }
  }
  return object != nullptr;
}

bool addToGlobals(Context& cx, Object* global, std::span<const LibraryFunction> functions,
                  const Selection& chosen) {
  bool hasAny = false;
  for (const LibraryFunction& function : functions) {
    if (chosen.has(function.name)) {
      addFunctions(cx, global, {&function, 1});
      hasAny = true;
    }
  }
  return hasAny;
}

Object* addClass(Context& cx, Object* global, const BuiltinProperty& constructor) {
  const PropertyKey key = cx.atoms.internStatic(cx, constructor.name);
  if (getOwnProperty(cx, global, key)) {
    return nullptr;
  }
  Object* function = NativeFunction::make(cx, constructor);
  Object* prototype = Object::make(cx);
  defineValue(cx, prototype, names::constructor(), function, kHiddenAttributes);
  defineValue(cx, function, names::prototype(), prototype, Attributes());
  defineValue(cx, global, key, function, kHiddenAttributes);
  return prototype;
}

Object* prototypeForCall(Context& cx, const Arguments& args) {
  return toObject(cx, getProperty(cx, args.callee, names::prototype()));
}

Value valueOrUndefined(Context& cx, Value argument) {
  const Value value = dereference(cx, argument);
  return options::kCFunctions && scriptease::isRunningCFunction(cx)
             ? scriptease::upToDate(cx, value)
             : value;
}

void assignArgument(Context& cx, Value argument, Value value) {
  if (auto* variable = as<Reference>(argument)) {
    variable->write(cx, value);
  }
}

uint32_t toByteCount(Context& cx, Value value, const char* what) {
  const double count = std::trunc(toNumber(cx, value));
  if (std::isnan(count) || count < 0 || count > Buffer::kMaxSize) {
    throwError(cx, ErrorType::Range, "The % must be from 0 to 1 GiB, not %",
               {String::make(cx, what), value});
  }
  return static_cast<uint32_t>(count);
}

void throwSecurityError(Context& cx, std::string_view message) {
  throwValue(cx, makeNamedError(cx, "SecurityError", inHostsWords(cx, String::make(cx, message))));
}

}  // namespace jse::libs
