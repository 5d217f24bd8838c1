#include "runtime/dialects/scriptease/libs/library_function.h"

#include "runtime/core/conversions.h"
#include "runtime/core/properties.h"
#include "runtime/dialects/scriptease/core/security.h"
#include "runtime/dialects/scriptease/vm/operations.h"

namespace jse::libs {
namespace {

void addUnlessPresent(Context& cx, Object* object, const char* name, Value value) {
  const PropertyKey key = cx.atoms.internStatic(cx, name);
  if (!getOwnProperty(cx, object, key)) {
    defineValue(cx, object, key, value, kHiddenAttributes);
  }
}

}  // namespace

Value detail::callLibraryFunction(Context& cx, const Arguments& args) {
  const auto& function =
      *static_cast<const LibraryFunction*>(static_cast<const NativeFunction*>(args.callee)->spec);
  // Before the guard looks, so that it sees what the function will.
  Value* arguments = const_cast<Arguments&>(args).registers() + 1;
  for (uint32_t i = 0; function.takesReferences && i < args.count(); i++) {
    arguments[i] = function.isReference(i) ? scriptease::variableOfArgument(arguments[i])
                                           : scriptease::valueOfArgument(cx, arguments[i]);
  }
  if (!function.isSecure) {
    checkCall(cx, args);
  }
  if (args.count() < function.length) {
    throwError(cx, ErrorType::Type, "Too few arguments for %: it needs %, and got %",
               {String::fromUtf8(cx, function.name), Value::int32(function.length),
                Value::uint32(args.count())});
  }
  return function.run(cx, args);
}

void addFunctions(Context& cx, Object* object, std::span<const LibraryFunction> functions) {
  for (const LibraryFunction& function : functions) {
    addUnlessPresent(cx, object, function.name, NativeFunction::make(cx, function));
  }
}

void addConstants(Context& cx, Object* global, std::span<const NamedNumber> constants) {
  for (const NamedNumber& constant : constants) {
    addUnlessPresent(cx, global, constant.name, Value::number(constant.value));
  }
}

Object* libraryObject(Context& cx, Object* global, const char* name) {
  addUnlessPresent(cx, global, name, Object::make(cx));
  const Value object = getProperty(cx, global, cx.atoms.internStatic(cx, name));
  if (!object.isObject()) {
    throwTypeError(cx, "A library cannot add to '%', which is not an object",
                   String::fromUtf8(cx, name));
  }
  return object.asObject();
}

const char* systemText(Context& cx, Value argument) {
  if (argument.isObject() && currentSecurity(cx) != nullptr) {
    throwTypeError(cx, "Under a security manager this must be a string, not %", argument);
  }
  const std::string_view text = toString(cx, argument)->toUtf8(cx);
  if (text.find('\0') != std::string_view::npos) {
    throwTypeError(cx, "The system cannot take text with a NUL in it");
  }
  return text.data();
}

}  // namespace jse::libs
