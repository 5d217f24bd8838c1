#include "runtime/dialects/scriptease/vm/attributes.h"

#include "runtime/core/conversions.h"
#include "runtime/core/properties.h"
#include "runtime/dialects/scriptease/core/security.h"
#include "runtime/dialects/scriptease/libs/lang/parts.h"
#include "runtime/vm/function_code.h"

namespace jse::libs {
namespace {

using scriptease::VariableAttribute;
using scriptease::VariableAttributes;
using enum VariableAttribute;

Value getAttributes(Context& cx, const Arguments& args) {
  return Value::int32(scriptease::attributesOf(cx, args[0]).bits());
}

// A member is made if it is missing, and from here on finding it runs no script code.
Value settle(Context& cx, Value variable) {
  auto* reference = as<Reference>(variable);
  const auto* member = reference != nullptr ? reference->tryAs<MemberReference>() : nullptr;
  if (member == nullptr) {
    return variable;
  }
  if (Object* holder = member->object(cx);
      holder == nullptr || !hasProperty(cx, holder, member->key)) {
    reference->write(cx, Value::undefined());
  }
  Object* holder = member->object(cx);
  return holder != nullptr ? cx.heap.make<MemberReference>(cx, holder, member->key)
                           : Value::undefined();
}

bool wasLoadedUnder(const Closure& function, const Security* security) {
  const Security* layer = function.code->unit->origin.security;
  while (layer != nullptr && layer != security) {
    layer = layer->outer;
  }
  return layer != nullptr;
}

// A secured script cannot unlock what standard code could not, nor choose what the names in a
// trusted function mean.
VariableAttributes allowedUnder(Context& cx, const Security* security, Value variable,
                                VariableAttributes wanted) {
  const VariableAttributes present = scriptease::attributesOf(cx, variable);
  auto* reference = as<Reference>(variable);
  const auto* function = as<Closure>(reference != nullptr ? reference->peek(cx) : variable);
  const bool changesScopes = wanted.has(ImplicitThis) != present.has(ImplicitThis) ||
                             wanted.has(ImplicitParents) != present.has(ImplicitParents);
  if (function != nullptr && changesScopes && !wasLoadedUnder(*function, security)) {
    throwSecurityError(cx, "Not allowed to change the scope of a function from outside");
  }
  const bool isCell = reference != nullptr && reference->tryAs<CellReference>() != nullptr;
  if (present.has(DontDelete)) {
    wanted.add(DontDelete);
    wanted.set(DontEnum, present.has(DontEnum));
  }
  if (present.has(ReadOnly) && (isCell || present.has(DontDelete))) {
    wanted.add(ReadOnly);
  }
  return wanted;
}

Value setAttributes(Context& cx, const Arguments& args) {
  const uint32_t bits = toUint32(cx, args[1]) & scriptease::kAllVariableAttributes;
  VariableAttributes wanted = static_cast<VariableAttribute>(bits);
  const Value variable = settle(cx, args[0]);
  if (const Security* security = currentSecurity(cx)) {
    wanted = allowedUnder(cx, security, variable, wanted);
  }
  scriptease::setAttributes(cx, variable, wanted);
  return Value::undefined();
}

constexpr auto kAttributesFunctions =
    builtIn("LANG", std::array{
                        secure("getAttributes", getAttributes, 1).byReference(0),
                        secure("setAttributes", setAttributes, 2).byReference(0),
                    });

constexpr auto kConstants = std::to_array<NamedNumber>({
    {"DONT_ENUM", static_cast<double>(DontEnum)},
    {"DONT_DELETE", static_cast<double>(DontDelete)},
    {"READ_ONLY", static_cast<double>(ReadOnly)},
    {"IMPLICIT_THIS", static_cast<double>(ImplicitThis)},
    {"IMPLICIT_PARENTS", static_cast<double>(ImplicitParents)},
});

}  // namespace

void addAttributeFunctions(Context& cx, Object* global, const Selection& chosen) {
  if (addToGlobals(cx, global, kAttributesFunctions.span(), chosen)) {
    addConstants(cx, global, kConstants);
  }
}

}  // namespace jse::libs
