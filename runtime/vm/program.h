#pragma once

#include "runtime/vm/unit.h"

namespace jse {

enum class ProgramKind : uint8_t {
  Script,
  Eval,  // the globals that it declares can be deleted
};

template <typename Visit>
void forEachDeclaration(const Unit& unit, const Visit& visit) {
  const tokfmt::Table declarations = unit.file().table(tokfmt::SectionId::Declarations);
  for (uint32_t i = 0; i < declarations.count(); i++) {
    tokfmt::Cursor cursor(declarations[i]);
    visit(tokfmt::Declaration(cursor));
  }
}

// The steps of GlobalDeclarationInstantiation. A `var` has a hole for its function.
void checkDeclarable(Context& cx, Object* global, PropertyKey key, bool isFunction);
void declare(Context& cx, Object* global, PropertyKey key, Value function, ProgramKind kind);

// Declares the unit's globals, and makes the closure of its entry function.
Closure* instantiateProgram(Context& cx, Unit& unit, ProgramKind kind, Scope* scope = nullptr);

}  // namespace jse
