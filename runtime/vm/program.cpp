#include "runtime/vm/program.h"

#include "runtime/core/properties.h"
#include "runtime/core/storage.h"
#include "runtime/core/text_copy.h"
#include "runtime/core/vm_hooks.h"
#include "runtime/vm/function_code.h"

namespace jse {

// In low-memory mode a script's globals are made when they are first looked for, so that functions
// that never run take no memory.
struct DeclaringScript {
  Unit* unit;
  DeclaringScript* earlier;
};

namespace {

using tokfmt::Declaration;
using tokfmt::FunctionIndex;

Value initialValue(Context& cx, Unit& unit, const Declaration& declaration, Scope* scope) {
  return declaration.function == FunctionIndex::None
             ? Value::hole()
             : makeClosure(cx, unit.function(cx, declaration.function), scope);
}

// Whether no global has that name, made or not. This allocates nothing.
bool isNewName(Context& cx, std::string_view name) {
  String* atom = isAscii(name) ? cx.atoms.find(name) : nullptr;
  bool isNew = isAscii(name) && !storage::hasInTable(cx.global(), name) &&
               (atom == nullptr || cx.global()->shape->find(atom) == PropertyTable::kNotFound);
  for (const DeclaringScript* script = cx.declaringScripts; script != nullptr;
       script = script->earlier) {
    forEachDeclaration(*script->unit, [&](const Declaration& declaration) {
      isNew = isNew && script->unit->file().string(declaration.name) != name;
    });
  }
  return isNew;
}

}  // namespace

void checkDeclarable(Context& cx, Object* global, PropertyKey key, bool isFunction) {
  const std::optional<OwnProperty> existing = getOwnProperty(cx, global, key);
  const auto has = [&](Attribute attribute) { return existing->attributes.has(attribute); };
  const bool isAllowed = existing ? !isFunction || has(Attribute::Configurable) ||
                                        (has(Attribute::Writable) && has(Attribute::Enumerable))
                                  : global->isExtensible();
  if (!isAllowed) {
    throwTypeError(cx, "Cannot declare the global '%'", key.toString(cx));
  }
}

void declare(Context& cx, Object* global, PropertyKey key, Value function, ProgramKind kind) {
  Attributes attributes = kPlainAttributes;
  attributes.set(Attribute::Configurable, kind == ProgramKind::Eval);
  const std::optional<OwnProperty> existing = getOwnProperty(cx, global, key);
  if (function.isHole()) {
    if (!existing) {
      defineValue(cx, global, key, Value::undefined(), attributes);
    }
  } else if (existing && !existing->attributes.has(Attribute::Configurable)) {
    setProperty(cx, global, key, function);
  } else {
    defineValue(cx, global, key, function, attributes);
  }
}

void makeDeclaredGlobals(Context& cx, PropertyKey key) {
  for (const DeclaringScript* script = cx.declaringScripts; script != nullptr;
       script = script->earlier) {
    Unit& unit = *script->unit;
    forEachDeclaration(unit, [&](const Declaration& declaration) {
      if (!key.isNone() && key.asName()->flatView() != unit.file().string(declaration.name)) {
        return;
      }
      const PropertyKey name = unit.key(cx, declaration.name);
      if (cx.global()->shape->find(name) == PropertyTable::kNotFound) {
        const Value value = initialValue(cx, unit, declaration, nullptr);
        storage::addSlot(cx, cx.global(), name, {Attribute::Writable, Attribute::Enumerable},
                         value.isHole() ? Value::undefined() : value);
      }
    });
  }
}

Closure* instantiateProgram(Context& cx, Unit& unit, ProgramKind kind, Scope* scope) {
  Object* global = unit.origin.globalObject(cx);
  const bool defers = kind == ProgramKind::Script && cx.isFrugal() && global == cx.global() &&
                      global->shape->has(ShapeFlag::Lazy);
  bool hasDeferred = false;
  // If one cannot be declared, none is.
  for (const bool onlyChecks : {true, false}) {
    forEachDeclaration(unit, [&](const Declaration& declaration) {
      if (defers && isNewName(cx, unit.file().string(declaration.name))) {
        hasDeferred = true;
      } else if (const PropertyKey key = unit.key(cx, declaration.name); onlyChecks) {
        checkDeclarable(cx, global, key, declaration.function != FunctionIndex::None);
      } else {
        declare(cx, global, key, initialValue(cx, unit, declaration, scope), kind);
      }
    });
  }
  if (hasDeferred) {
    cx.declaringScripts =
        cx.heap.make<DeclaringScript>(DeclaringScript{&unit, cx.declaringScripts});
  }
  return makeClosure(cx, unit.function(cx, FunctionIndex::Entry), scope);
}

}  // namespace jse
