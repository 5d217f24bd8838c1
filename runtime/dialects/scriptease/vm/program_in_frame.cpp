#include <algorithm>

#include "runtime/dialects/scriptease/vm/variables.h"
#include "runtime/vm/program.h"

namespace jse::dialect {

using tokfmt::Declaration;
using tokfmt::FunctionIndex;

Closure* instantiateInFrame(Context& cx, Unit& unit, const Frame& frame, Scope* scope) {
  const bool isEnclosed =
      unit.file().function(FunctionIndex::Entry).outerScope != tokfmt::ScopeIndex::None;
  const ProgramKind kind = scope != nullptr ? ProgramKind::Eval : ProgramKind::Script;
  const scriptease::VariableObjects objects =
      isEnclosed ? scriptease::VariableObjects{scriptease::implicitScopesAt(cx, frame)}
                 : scriptease::variableObjectsOf(cx, frame);
  // Only a function that uses `eval` can be given more variables. Otherwise they are all globals.
  const HeapVector<scriptease::NamedVariable> locals =
      objects.evalVariables != nullptr ? scriptease::localVariables(cx, frame)
                                       : HeapVector<scriptease::NamedVariable>();
  Object* holder =
      objects.evalVariables != nullptr ? objects.evalVariables : unit.origin.globalObject(cx);
  const auto closureOf = [&](FunctionIndex function) {
    return scriptease::makeClosureIn(cx, unit.function(cx, function), isEnclosed ? scope : nullptr,
                                     objects.scopes);
  };
  for (const bool onlyChecks : {true, false}) {
    forEachDeclaration(unit, [&](const Declaration& declaration) {
      const bool isFunction = declaration.function != FunctionIndex::None;
      const PropertyKey key = unit.key(cx, declaration.name);
      const auto* local = std::ranges::find(locals, unit.atom(cx, declaration.name),
                                            &scriptease::NamedVariable::name);
      if (local != locals.end()) {
        if (isFunction && !onlyChecks) {
          local->reference->write(cx, closureOf(declaration.function));
        }
      } else if (onlyChecks) {
        checkDeclarable(cx, holder, key, isFunction);
      } else {
        declare(cx, holder, key, isFunction ? closureOf(declaration.function) : Value::hole(),
                kind);
      }
    });
  }
  return closureOf(FunctionIndex::Entry);
}

}  // namespace jse::dialect
