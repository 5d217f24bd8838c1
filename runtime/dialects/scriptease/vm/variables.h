#pragma once

// The variables of a running script, by name. A function shows its local ones only if it is
// ScriptEase, or was compiled for debugging.

#include "runtime/dialects/scriptease/core/reference.h"
#include "runtime/dialects/scriptease/vm/implicit_scopes.h"

namespace jse::scriptease {

struct TypedScope {
  Scope* scope = nullptr;
  tokfmt::ScopeIndex type = tokfmt::ScopeIndex::None;
};

// What code would close over at the frame's running instruction. None, unless the function shows
// its variables.
TypedScope scopeAt(const Frame& frame);

struct NamedVariable {
  String* name;
  Reference* reference;
};

// Those of the frame's function itself, the innermost first.
HeapVector<NamedVariable> localVariables(Context& cx, const Frame& frame);
// And then those of the functions around it.
HeapVector<NamedVariable> visibleVariables(Context& cx, const Frame& frame);

// Gives the object a property that reads and writes the variable, unless it has one of that name.
void addAlias(Context& cx, Object* object, PropertyKey key, Reference* variable);

// What the name means at the frame's running instruction, or null.
Reference* findVariable(Context& cx, const Frame& frame, PropertyKey name);

// Which of the parameters of the frame's function it refers to, if any.
std::optional<uint32_t> findParameter(const Frame& frame, Reference& variable);

// The variables that a frame sees, for code that was compiled without knowing them.
struct VariableObjects {
  const ImplicitScopes* scopes = nullptr;
  Object* evalVariables = nullptr;  // where an `eval` would declare new ones, if not as globals
};
VariableObjects variableObjectsOf(Context& cx, const Frame& frame);

}  // namespace jse::scriptease
