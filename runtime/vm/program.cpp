#include "runtime/vm/program.h"

#include "runtime/core/properties.h"
#include "runtime/vm/function_code.h"

namespace jse {
namespace {

using tokfmt::Declaration;
using tokfmt::FunctionIndex;

void checkDeclarable(Context& cx, PropertyKey key, bool isFunction) {
  const std::optional<OwnProperty> existing = getOwnProperty(cx, cx.global(), key);
  const auto has = [&](Attribute attribute) { return existing->attributes.has(attribute); };
  const bool isAllowed = existing ? !isFunction || has(Attribute::Configurable) ||
                                        (has(Attribute::Writable) && has(Attribute::Enumerable))
                                  : cx.global()->isExtensible();
  if (!isAllowed) {
    throwTypeError(cx, "Cannot declare the global '%'", key.toString(cx));
  }
}

// A `var` has a hole for its function.
void declare(Context& cx, PropertyKey key, Value function, ProgramKind kind) {
  Attributes attributes = kPlainAttributes;
  attributes.set(Attribute::Configurable, kind == ProgramKind::Eval);
  const std::optional<OwnProperty> existing = getOwnProperty(cx, cx.global(), key);
  if (function.isHole()) {
    if (!existing) {
      defineValue(cx, cx.global(), key, Value::undefined(), attributes);
    }
  } else if (existing && !existing->attributes.has(Attribute::Configurable)) {
    setProperty(cx, cx.global(), key, function);
  } else {
    defineValue(cx, cx.global(), key, function, attributes);
  }
}

}  // namespace

Closure* instantiateProgram(Context& cx, Unit& unit, ProgramKind kind, Scope* scope) {
  const tokfmt::Table declarations = unit.file().table(tokfmt::SectionId::Declarations);
  // If one cannot be declared, none is.
  for (const bool onlyChecks : {true, false}) {
    for (uint32_t i = 0; i < declarations.count(); i++) {
      tokfmt::Cursor cursor(declarations[i]);
      const Declaration declaration(cursor);
      const PropertyKey key = unit.key(cx, declaration.name);
      const bool isFunction = declaration.function != FunctionIndex::None;
      if (onlyChecks) {
        checkDeclarable(cx, key, isFunction);
      } else if (isFunction) {
        declare(cx, key, makeClosure(cx, unit.function(cx, declaration.function), scope), kind);
      } else {
        declare(cx, key, Value::hole(), kind);
      }
    }
  }
  return makeClosure(cx, unit.function(cx, FunctionIndex::Entry), scope);
}

}  // namespace jse
