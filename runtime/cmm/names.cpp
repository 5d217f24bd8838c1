#include "runtime/cmm/names.h"

#include <algorithm>

#include "runtime/core/string_builder.h"
#include "runtime/ecma/builtins.h"
#include "runtime/vm/globals.h"

namespace jse::cmm {
namespace {

Value globalValue(Context& cx, const FunctionCode& code, PropertyKey name) {
  Object* holder = findGlobalHolder(cx, code.unit->origin, name);
  return holder != nullptr ? getProperty(cx, holder, name) : Value::undefined();
}

// It may be null.
Object* clibOf(Context& cx, const FunctionCode& code) {
  const Value clib = globalValue(cx, code, cx.atoms.internStatic(cx, "Clib"));
  return clib.isObject() ? clib.asObject() : nullptr;
}

// A program that lacks its own error() or date() must not get Error or Date.
bool isStandardConstructor(Value value) {
  const auto* native = as<NativeFunction>(value);
  return native != nullptr && std::ranges::any_of(ecma::kLibrary, [&](const BuiltinObject* each) {
           return each != nullptr && &each->function == native->spec;
         });
}

std::optional<FoundFunction> findInAnyCase(Context& cx, Object* global, PropertyKey name) {
  for (Object* holder = global; holder != nullptr; holder = holder->prototype()) {
    for (const PropertyKey key : ownKeys(cx, holder, KeyFilter::All)) {
      const Value value = inCase(cx, key, LetterCase::Lower) == name ? getProperty(cx, holder, key)
                                                                     : Value::undefined();
      if (isCallable(value) && !isStandardConstructor(value)) {
        return FoundFunction{holder, key, false};
      }
    }
  }
  return std::nullopt;
}

}  // namespace

PropertyKey inCase(Context& cx, PropertyKey name, LetterCase target) {
  if (name.isIndex()) {
    return name;
  }
  const TextView text = name.asName()->flatView();
  StringBuilder changed(cx);
  for (uint32_t i = 0; i < text.length(); i++) {
    changed.append(static_cast<char16_t>(toAsciiCase(text[i], target)));
  }
  return PropertyKey::fromText(cx, changed.view());
}

Value findLibraryValue(Context& cx, const FunctionCode& code, PropertyKey name) {
  const auto isNamed = [&](const char* text) { return name == cx.atoms.internStatic(cx, text); };
  if (isNamed("errno")) {
    Object* clib = clibOf(cx, code);
    return clib != nullptr ? getProperty(cx, clib, name) : Value::undefined();
  }
  const Value exact = globalValue(cx, code, name);
  if (!exact.isUndefined() && !isCallable(exact) && !isNamed("self") && !isNamed("console")) {
    return exact;
  }
  const Value constant = globalValue(cx, code, inCase(cx, name, LetterCase::Upper));
  return constant.isObject() ? Value::undefined() : constant;
}

FoundFunction findFunction(Context& cx, const FunctionCode& code, PropertyKey name) {
  if (isCallable(globalValue(cx, code, name))) {
    return {findGlobalHolder(cx, code.unit->origin, name), name, false};
  }
  Object* clib = clibOf(cx, code);
  if (clib != nullptr && isCallable(getProperty(cx, clib, name))) {
    return {clib, name, true};
  }
  for (Object* global : {code.globalObject(cx), cx.global()}) {
    // Only a global that the code can see will do.
    const std::optional<FoundFunction> found = findInAnyCase(cx, global, name);
    if (found && globalValue(cx, code, found->key)
                     .isIdenticalTo(getProperty(cx, found->holder, found->key))) {
      return *found;
    }
  }
  throwError(cx, ErrorType::Reference, "There is no function %()", {name.toString(cx)});
}

}  // namespace jse::cmm
