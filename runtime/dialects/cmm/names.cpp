#include "runtime/dialects/cmm/names.h"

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

bool isFunction(Value value) {
  return isCallable(value) && !isStandardConstructor(value);
}

struct Property {
  Object* holder;
  PropertyKey key;
};

template <typename IsWanted>
std::optional<Property> findInAnyCase(Context& cx, Object* object, PropertyKey name,
                                      const IsWanted& isWanted) {
  for (Object* holder = object; holder != nullptr; holder = holder->prototype()) {
    for (const PropertyKey key : ownKeys(cx, holder, KeyFilter::All)) {
      if (inCase(cx, key, LetterCase::Lower) == name && isWanted(getProperty(cx, holder, key))) {
        return Property{holder, key};
      }
    }
  }
  return std::nullopt;
}

template <typename IsWanted>
std::optional<Property> findGlobalInAnyCase(Context& cx, const FunctionCode& code, PropertyKey name,
                                            const IsWanted& isWanted) {
  for (Object* global : {code.globalObject(cx), cx.global()}) {
    // Only a global that the code can see will do.
    const std::optional<Property> found = findInAnyCase(cx, global, name, isWanted);
    if (found && globalValue(cx, code, found->key)
                     .isIdenticalTo(getProperty(cx, found->holder, found->key))) {
      return found;
    }
  }
  return std::nullopt;
}

std::optional<FoundFunction> findGlobalFunction(Context& cx, const FunctionCode& code,
                                                PropertyKey name) {
  if (isCallable(globalValue(cx, code, name))) {
    return FoundFunction{findGlobalHolder(cx, code.unit->origin, name), name};
  }
  Object* clib = clibOf(cx, code);
  if (clib != nullptr && isCallable(getProperty(cx, clib, name))) {
    return FoundFunction{.holder = clib, .key = name, .isOfClib = true, .isMember = true};
  }
  const std::optional<Property> found = findGlobalInAnyCase(cx, code, name, isFunction);
  return found ? std::optional(FoundFunction{found->holder, found->key}) : std::nullopt;
}

std::optional<FoundFunction> findMemberFunction(Context& cx, const FunctionCode& code,
                                                PropertyKey objectName, PropertyKey name) {
  // The program may have a variable of the object's name, such as `screen`.
  std::optional<FoundFunction> found;
  const auto hasFunction = [&](Value value) {
    const std::optional<Property> member =
        value.isObject() ? findInAnyCase(cx, value.asObject(), name, isFunction) : std::nullopt;
    if (member) {
      found = {value.asObject(), member->key, value.asObject() == clibOf(cx, code), true};
    }
    return member.has_value();
  };
  return findGlobalInAnyCase(cx, code, objectName, hasFunction) ? found : std::nullopt;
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
  if (isNamed("_bigendianmode")) {
    return globalValue(cx, code, cx.atoms.internStatic(cx, "_BigEndianMode"));
  }
  const Value exact = globalValue(cx, code, name);
  if (!exact.isUndefined() && !isCallable(exact) && !isNamed("self") && !isNamed("console")) {
    return exact;
  }
  const Value constant = globalValue(cx, code, inCase(cx, name, LetterCase::Upper));
  return constant.isObject() ? Value::undefined() : constant;
}

FoundFunction findFunction(Context& cx, const FunctionCode& code, PropertyKey name) {
  String* text = name.toString(cx);
  uint32_t dot = 0;
  while (dot < text->length() && text->view(cx)[dot] != '.') {
    dot++;
  }
  const auto part = [&](uint32_t begin, uint32_t end) {
    return PropertyKey::fromString(cx, text->slice(cx, begin, end));
  };
  const std::optional<FoundFunction> found =
      dot < text->length()
          ? findMemberFunction(cx, code, part(0, dot), part(dot + 1, text->length()))
          : findGlobalFunction(cx, code, name);
  if (!found) {
    throwError(cx, ErrorType::Reference, "There is no function %()", {text});
  }
  return *found;
}

}  // namespace jse::cmm
