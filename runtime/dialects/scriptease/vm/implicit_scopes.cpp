#include "runtime/dialects/scriptease/vm/implicit_scopes.h"

#include "runtime/core/vm_hooks.h"
#include "runtime/dialects/scriptease/core/dynamic_object.h"
#include "runtime/vm/tier.h"

namespace jse::scriptease {
namespace {

// Parents may form a ring.
constexpr int kMostParents = 256;

const ImplicitScopes* scopesOf(const Frame& frame) {
  return static_cast<const Closure*>(frame.callee)->implicitScopes;
}

bool startsWithOwnThis(const ImplicitScopes* scopes) {
  return scopes != nullptr && scopes->object == nullptr;
}

Object* searchFrom(Context& cx, Value holder, Flags<ImplicitScope> searched, PropertyKey key) {
  using enum ImplicitScope;
  for (int depth = 0; holder.isObject() && depth <= kMostParents; depth++) {
    const bool isSearched = depth > 0 || searched.has({This, Variables});
    if (isSearched && hasProperty(cx, holder.asObject(), key)) {
      return holder.asObject();
    }
    holder = searched.has(Parents) ? getProperty(cx, holder, nameOf(DialectName::Parent))
                                   : Value::undefined();
  }
  return nullptr;
}

// A handler makes a closure by itself if it finds the function in the side table.
void forgetInnerFunctions(FunctionCode& code) {
  const auto ends = code.record().siteEnds;
  const auto kind = static_cast<size_t>(tokfmt::SiteKind::Function);
  for (uint32_t site = ends[kind - 1]; site < ends[kind]; site++) {
    code.sites[site].function = nullptr;
  }
}

void attach(Context& cx, Closure& function, const ImplicitScopes* scopes) {
  function.implicitScopes = scopes;
  FunctionCode& code = *function.code;
  if (scopes == nullptr || code.has(Trait::ImplicitScopes)) {
    return;
  }
  code.traits.add(Trait::ImplicitScopes);
  // Otherwise it has no caches, and has not been compiled.
  if (code.sites != nullptr) {
    forgetInnerFunctions(code);
    forgetAssumptions(cx);
  }
}

}  // namespace

Flags<ImplicitScope> ownImplicitScopes(const Closure& function) {
  const ImplicitScopes* scopes = function.implicitScopes;
  return startsWithOwnThis(scopes) ? scopes->searched : Flags<ImplicitScope>();
}

void setOwnImplicitScopes(Context& cx, Closure& function, Flags<ImplicitScope> searched) {
  const ImplicitScopes* scopes = function.implicitScopes;
  scopes = startsWithOwnThis(scopes) ? scopes->outer : scopes;
  if (!searched.empty()) {
    scopes = cx.heap.make<ImplicitScopes>(ImplicitScopes{nullptr, searched, scopes});
  }
  attach(cx, function, scopes);
}

const ImplicitScopes* implicitScopesAt(Context& cx, const Frame& frame) {
  const ImplicitScopes* scopes = scopesOf(frame);
  if (!startsWithOwnThis(scopes)) {
    return scopes;
  }
  if (!frame.thisValue().isObject()) {
    return scopes->outer;
  }
  return cx.heap.make<ImplicitScopes>(
      ImplicitScopes{frame.thisValue().asObject(), scopes->searched, scopes->outer});
}

Closure* makeClosureIn(Context& cx, FunctionCode* code, Scope* scope,
                       const ImplicitScopes* scopes) {
  Closure* closure = makeClosure(cx, code, scope);
  attach(cx, *closure, scopes);
  return closure;
}

}  // namespace jse::scriptease

namespace jse::dialect {

ImplicitHolder findImplicitHolder(Context& cx, const Frame& frame, PropertyKey key) {
  using namespace scriptease;
  for (const ImplicitScopes* each = scopesOf(frame); each != nullptr; each = each->outer) {
    const Value first = each->object != nullptr ? each->object : frame.thisValue();
    if (Object* holder = searchFrom(cx, first, each->searched, key)) {
      return {holder, !each->searched.has(ImplicitScope::Variables)};
    }
  }
  return {};
}

Closure* makeInnerClosure(Context& cx, FunctionCode* code, Scope* scope) {
  return scriptease::makeClosureIn(cx, code, scope, scriptease::implicitScopesAt(cx, *cx.frame));
}

}  // namespace jse::dialect
