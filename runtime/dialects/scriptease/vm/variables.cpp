#include "runtime/dialects/scriptease/vm/variables.h"

#include <ranges>

#include "runtime/core/conversions.h"
#include "runtime/core/vm_hooks.h"
#include "runtime/vm/globals.h"
#include "runtime/vm/tier.h"

namespace jse::scriptease {
namespace {

using tokfmt::ScopeIndex;
using tokfmt::VariableKind;

// The number plus 1 of the function's own innermost scope, or 0.
uint32_t ownScopeAt(const Frame& frame) {
  InlinedCall call = innermostCall(frame);
  while (call.caller != nullptr) {
    call = *call.caller;
  }
  const FunctionCode& code = *frame.code;
  tokfmt::Cursor cursor =
      code.unit->file().item(tokfmt::SectionId::ScopeRanges, static_cast<uint32_t>(code.index));
  uint32_t scope = 0;
  for (tokfmt::ScopeRange range; !cursor.atEnd();) {
    range.advance(cursor);
    scope = range.offset < code.offsetOf(call.pc) ? range.scope : scope;
  }
  return scope;
}

// Calls visit(variable, scope, slot), from the innermost scope up to `last`, until that gives true.
template <typename Visit>
void forEachVariable(const Frame& frame, ScopeIndex last, const Visit& visit) {
  const tokfmt::TokenFile& file = frame.code->unit->file();
  for (TypedScope each = scopeAt(frame); each.type != last && each.type != ScopeIndex::None;) {
    tokfmt::Cursor cursor = file.item(tokfmt::SectionId::Scopes, static_cast<uint32_t>(each.type));
    const tokfmt::ScopeRecord record(cursor);
    for (uint32_t slot = 0; !cursor.atEnd(); slot++) {
      if (visit(tokfmt::ScopeVariable(cursor), each.scope, slot)) {
        return;
      }
    }
    each = {each.scope->parent, record.parent};
  }
}

bool holdsProbedObject(VariableKind kind) {
  return kind == VariableKind::WithObject || kind == VariableKind::EvalVariables;
}

bool hasName(VariableKind kind) {
  return kind != VariableKind::Hidden && !holdsProbedObject(kind);
}

Reference* referTo(Context& cx, String* name, Scope* scope, uint32_t slot) {
  if (auto* held = as<Reference>(scope->slots()[slot])) {
    return held;
  }
  auto* reference = cx.heap.make<SlotReference>(cx, scope, slot);
  reference->name = name;
  return reference;
}

HeapVector<NamedVariable> variablesUpTo(Context& cx, const Frame& frame, ScopeIndex last) {
  HeapVector<NamedVariable> variables;
  forEachVariable(frame, last, [&](tokfmt::ScopeVariable variable, Scope* scope, uint32_t slot) {
    if (hasName(variable.kind)) {
      String* name = frame.code->unit->atom(cx, variable.name);
      variables.push(cx.heap, {name, referTo(cx, name, scope, slot)});
    }
    return false;
  });
  return variables;
}

// The getter and the setter of an alias.
struct AliasSpec : BuiltinProperty {
  Reference* variable;
};

Value accessAlias(Context& cx, const Arguments& args) {
  Reference& variable =
      *static_cast<const AliasSpec*>(static_cast<const NativeFunction*>(args.callee)->spec)
           ->variable;
  if (args.count() != 0) {
    variable.write(cx, args[0]);
  }
  return variable.read(cx);
}

}  // namespace

TypedScope scopeAt(const Frame& frame) {
  if (!frame.code->has(Trait::ShowsVariables)) {
    return {};
  }
  const tokfmt::FunctionRecord record = frame.code->record();
  const uint32_t own = ownScopeAt(frame);
  const Value held =
      own != 0 ? frame.registers()[record.registerCount + own - 1] : Value::undefined();
  if (!held.isInternal()) {
    return {outerScope(frame), record.outerScope};
  }
  return {held.asInternal<Scope>(), ScopeIndex{static_cast<uint32_t>(record.firstScope) + own - 1}};
}

HeapVector<NamedVariable> localVariables(Context& cx, const Frame& frame) {
  return variablesUpTo(cx, frame, frame.code->record().outerScope);
}

HeapVector<NamedVariable> visibleVariables(Context& cx, const Frame& frame) {
  return variablesUpTo(cx, frame, ScopeIndex::None);
}

void addAlias(Context& cx, Object* object, PropertyKey key, Reference* variable) {
  if (getOwnProperty(cx, object, key)) {
    return;
  }
  const AliasSpec spec = {builtin::method("", accessAlias, 0), variable};
  const Value access = NativeFunction::make(cx, *cx.heap.make<AliasSpec>(spec));
  defineProperty(cx, object, key,
                 {.getter = access,
                  .setter = access,
                  .attributes = Attribute::Enumerable,
                  .specified = {Attribute::Enumerable, Attribute::Configurable}});
}

Reference* findVariable(Context& cx, const Frame& frame, PropertyKey name) {
  const Unit& unit = *frame.code->unit;
  Reference* local = nullptr;
  Object* holder = nullptr;
  forEachVariable(frame, ScopeIndex::None,
                  [&](tokfmt::ScopeVariable variable, Scope* scope, uint32_t slot) {
                    const Value held = scope->slots()[slot];
                    if (hasName(variable.kind) && unit.key(cx, variable.name) == name) {
                      local = referTo(cx, name.toString(cx), scope, slot);
                    } else if (holdsProbedObject(variable.kind) && held.isObject() &&
                               hasProperty(cx, held.asObject(), name)) {
                      holder = held.asObject();
                    }
                    return local != nullptr || holder != nullptr;
                  });
  if (local != nullptr) {
    return local;
  }
  holder = holder != nullptr ? holder : dialect::findImplicitHolder(cx, frame, name).object;
  holder = holder != nullptr ? holder : findGlobalHolder(cx, unit.origin, name);
  return holder != nullptr ? cx.heap.make<MemberReference>(cx, holder, name) : nullptr;
}

// The parameters have the first slots of the function's outermost scope.
std::optional<uint32_t> findParameter(const Frame& frame, Reference& variable) {
  const auto* direct = variable.tryAs<SlotReference>();
  std::optional<uint32_t> position;
  forEachVariable(frame, frame.code->record().outerScope,
                  [&](tokfmt::ScopeVariable /*variable*/, Scope* scope, uint32_t slot) {
                    const bool isParameter =
                        scope->parent == outerScope(frame) && slot < frame.code->parameterCount;
                    const bool isSame =
                        scope->slots()[slot].isIdenticalTo(&variable) ||
                        (direct != nullptr && direct->scope == scope && direct->slot == slot);
                    position = isParameter && isSame ? std::optional(slot) : std::nullopt;
                    return position.has_value();
                  });
  return position;
}

VariableObjects variableObjectsOf(Context& cx, const Frame& frame) {
  HeapVector<ImplicitScopes> chain;
  VariableObjects objects;
  Object* aliases = nullptr;
  forEachVariable(
      frame, ScopeIndex::None, [&](tokfmt::ScopeVariable variable, Scope* scope, uint32_t slot) {
        const Value held = scope->slots()[slot];
        if (hasName(variable.kind)) {
          if (aliases == nullptr) {
            aliases = Object::make(cx, static_cast<Object*>(nullptr));
            chain.push(cx.heap, {aliases, ImplicitScope::Variables, nullptr});
          }
          String* name = frame.code->unit->atom(cx, variable.name);
          addAlias(cx, aliases, toPropertyKey(cx, name), referTo(cx, name, scope, slot));
        } else if (holdsProbedObject(variable.kind) && held.isObject()) {
          const bool isWith = variable.kind == VariableKind::WithObject;
          chain.push(cx.heap, {held.asObject(),
                               isWith ? ImplicitScope::This : ImplicitScope::Variables, nullptr});
          aliases = nullptr;
          if (!isWith && objects.evalVariables == nullptr) {
            objects.evalVariables = held.asObject();
          }
        }
        return false;
      });
  objects.scopes = implicitScopesAt(cx, frame);
  for (const ImplicitScopes& link : std::views::reverse(chain.span())) {
    objects.scopes =
        cx.heap.make<ImplicitScopes>(ImplicitScopes{link.object, link.searched, objects.scopes});
  }
  return objects;
}

}  // namespace jse::scriptease
