#include "runtime/vm/function_code.h"

#include "runtime/core/vm_hooks.h"
#include "runtime/vm/dialect_hooks.h"
#include "runtime/vm/function_text.h"
#include "runtime/vm/interpreter.h"
#include "support/assert.h"

namespace jse {

using tokfmt::StringIndex;

namespace {

Flags<Trait> traitsOf(const FunctionCode& code, const tokfmt::FunctionRecord& record) {
  const tokfmt::Table ranges = code.unit->file().table(tokfmt::SectionId::ScopeRanges);
  Flags<Trait> traits;
  traits.set(Trait::Dialect, record.dialect != tokfmt::Dialect::Js);
  traits.set(Trait::TakesReferences, record.convention != tokfmt::Convention::Values);
  traits.set(Trait::CFunction, record.convention == tokfmt::Convention::C);
  traits.set(Trait::ShowsVariables,
             ranges.count() != 0 && !ranges[static_cast<uint32_t>(code.index)].empty());
  traits.set(Trait::Guarded, options::kSecurity && dialect::isGuarded(code.unit->origin.security));
  return traits;
}

}  // namespace

FunctionCode::FunctionCode(Unit& owner, tokfmt::FunctionIndex position)
    : dispatch(tuning::kCaches ? &kColdDispatch : nullptr),
      entry(interpretCall),
      budget(kColdBudget),
      index(position),
      unit(&owner) {
  const tokfmt::FunctionRecord function = record();
  start = function.code.data();
  size = static_cast<uint32_t>(function.code.size());
  frameSize = static_cast<uint16_t>(function.registerCount + function.scopeCount);
  parameterCount = static_cast<uint16_t>(function.parameterCount);
  JSE_ASSERT(frameSize == function.registerCount + function.scopeCount &&
             parameterCount < frameSize);
  flags = function.flags;
  hasHandlers = !function.handlers.empty();
  siteIndices = function.sites.data();
  if (options::kScriptEase) {
    traits = traitsOf(*this, function);
  }
}

uint32_t FunctionCode::indexAt(uint32_t site) const {
  const uint32_t width = has(tokfmt::FunctionFlag::WideSites) ? 4 : 2;
  return tokfmt::loadUnsigned(siteIndices + size_t{site} * width, width);
}

PropertyKey FunctionCode::keyAt(Context& cx, uint32_t site) const {
  PropertyKey uncached;
  PropertyKey& key = sites != nullptr ? sites[site].property.key : uncached;
  if (key.isNone()) {
    key = unit->key(cx, StringIndex{indexAt(site)});
  }
  return key;
}

String* FunctionCode::stringAt(Context& cx, uint32_t site) const {
  String* uncached = nullptr;
  String*& string = sites != nullptr ? sites[site].string : uncached;
  if (string == nullptr) {
    string = unit->atom(cx, StringIndex{indexAt(site)});
  }
  return string;
}

FunctionCode* FunctionCode::functionAt(Context& cx, uint32_t site) const {
  FunctionCode* uncached = nullptr;
  const bool isCached = sites != nullptr && !has(Trait::ImplicitScopes);
  FunctionCode*& function = isCached ? sites[site].function : uncached;
  if (function == nullptr) {
    function = unit->function(cx, tokfmt::FunctionIndex{indexAt(site)});
  }
  return function;
}

CompiledRegExp* FunctionCode::regExpAt(Context& cx, uint32_t site) const {
  CompiledRegExp* uncached = nullptr;
  CompiledRegExp*& regExp = sites != nullptr ? sites[site].regExp : uncached;
  if (regExp == nullptr) {
    tokfmt::Cursor cursor = unit->file().item(tokfmt::SectionId::RegExps, indexAt(site));
    const tokfmt::RegExpRecord literal(cursor);
    regExp = compileRegExp(cx, unit->atom(cx, literal.pattern), unit->atom(cx, literal.flags));
  }
  return regExp;
}

Closure* makeClosure(Context& cx, FunctionCode* code, Scope* scope) {
  if (cx.shapes.closure == nullptr) {
    cx.shapes.closure = Shape::unique(cx, ObjectKind::Closure,
                                      cx.intrinsic(Intrinsic::FunctionPrototype), ShapeFlag::Lazy);
  }
  return placeClosure(cx.heap.allocate(sizeof(Closure)), cx.shapes.closure, code, scope);
}

String* functionName(Context& cx, const FunctionCode& code) {
  return code.unit->atom(cx, code.record().name);
}

uint32_t parameterCount(const FunctionCode& code) {
  return code.parameterCount;
}

bool isConstructor(const FunctionCode& code) {
  return !code.has(tokfmt::FunctionFlag::NotConstructor);
}

String* sourceText(Context& cx, const Closure& closure) {
  const std::string_view text = closure.code->unit->file().sourceText(closure.code->index);
  return text.empty() ? nullptr : String::fromUtf8(cx, text);
}

bool isStrict(const Closure& closure) {
  return closure.code->isStrict();
}

}  // namespace jse
