#pragma once

#include <cstdint>

#include "runtime/core/properties.h"
#include "runtime/vm/site.h"
#include "runtime/vm/unit.h"
#include "support/assert.h"

namespace jse {

struct DispatchTable;
struct TierState;

// Runs the call of a prepared frame (see calls.h), and gives what it returns.
using Entry = Value (*)(Context& cx, Frame* frame);

enum class Trait : uint8_t {
  Dialect = 1 << 0,  // ScriptEase or Cmm
  TakesReferences = 1 << 1,
  CFunction = 1 << 2,
  ShowsVariables = 1 << 3,  // it has ScopeRanges, so its frame must hold its scopes
  ImplicitScopes = 1 << 4,  // one of its closures has had some
  Guarded = 1 << 5,         // a security manager has a say in its calls
};

// What the closures of one function share. The instructions stay in the token file.
struct FunctionCode {
  FunctionCode(Unit& owner, tokfmt::FunctionIndex position);

  bool has(tokfmt::FunctionFlag flag) const { return flags.has(flag); }
  bool has(Trait trait) const { return options::kScriptEase && traits.has(trait); }
  Object* globalObject(Context& cx) const { return unit->origin.globalObject(cx); }
  bool isStrict() const { return has(tokfmt::FunctionFlag::Strict); }
  OnFailure onFailure() const { return isStrict() ? OnFailure::Throw : OnFailure::ReturnFalse; }
  tokfmt::FunctionRecord record() const { return unit->file().function(index); }
  uint32_t offsetOf(const uint8_t* pc) const { return static_cast<uint32_t>(pc - start); }

  // The index that the token file has for a site.
  uint32_t indexAt(uint32_t site) const;
  // What a site refers to, from the side table if there is one.
  PropertyKey keyAt(Context& cx, uint32_t site) const;
  String* stringAt(Context& cx, uint32_t site) const;
  FunctionCode* functionAt(Context& cx, uint32_t site) const;
  CompiledRegExp* regExpAt(Context& cx, uint32_t site) const;
  PropertyCache* cacheAt(uint32_t site) const {
    return sites != nullptr ? &sites[site].property : nullptr;
  }

  const uint8_t* start;
  Site* sites = nullptr;  // until it is warm
  const DispatchTable* dispatch;
  Entry entry;               // for callers in C++ and in compiled code
  Entry compiled = nullptr;  // for the interpreter
  int32_t budget;            // calls and loop iterations until the next tick()
  uint16_t frameSize;        // its registers, scope registers included
  uint16_t parameterCount;
  tokfmt::FunctionFlags flags;
  Flags<Trait> traits;
  bool hasHandlers;
  uint8_t closuresMade = 0;  // counts no higher than 2
  tokfmt::FunctionIndex index;
  uint32_t size;
  const uint8_t* siteIndices;
  Unit* unit;
  TierState* tierState = nullptr;
  const uint8_t* statementStarts = nullptr;  // a bit for each offset, once it has been stepped
};

Closure* makeClosure(Context& cx, FunctionCode* code, Scope* scope);

inline Closure* placeClosure(std::byte* block, Shape* shape, FunctionCode* code, Scope* scope) {
  JSE_ASSERT(Closure::isKind(shape->kind));
  code->closuresMade += code->closuresMade < 2 ? 1 : 0;
  return new (block) Closure(shape, code, scope);
}

constexpr size_t scopeSize(uint32_t slotCount) {
  return sizeof(Scope) + slotCount * sizeof(Value);
}

inline Scope* placeScope(std::byte* block, Scope* parent, uint32_t slotCount) {
  auto* scope = new (block) Scope{parent};
  for (uint32_t i = 0; i < slotCount; i++) {
    scope->slots()[i] = Value::undefined();
  }
  return scope;
}

inline Scope* outerScope(const Frame& frame, uint32_t depth = 0) {
  JSE_ASSERT(Closure::isKind(frame.callee->kind()));
  Scope* scope = static_cast<const Closure*>(frame.callee)->scope;
  for (; depth > 0; depth--) {
    JSE_ASSERT(scope != nullptr);
    scope = scope->parent;
  }
  return scope;
}

}  // namespace jse
