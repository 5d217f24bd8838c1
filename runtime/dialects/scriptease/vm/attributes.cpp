#include "runtime/dialects/scriptease/vm/attributes.h"

#include "runtime/core/storage.h"
#include "runtime/dialects/scriptease/core/dynamic_object.h"
#include "runtime/dialects/scriptease/vm/implicit_scopes.h"

namespace jse::scriptease {
namespace {

using enum VariableAttribute;

bool isReliedOn(const Object* object, PropertyKey key) {
  return object->kind() != ObjectKind::Plain &&
         (key == names::length() || key == names::lastIndex() || key == names::prototype() ||
          (key.isIndex() && object->kind() >= ObjectKind::MappedArguments));
}

void forceAttributes(Context& cx, Object* object, PropertyKey key, Attributes attributes) {
  const std::optional<OwnProperty> own = getOwnProperty(cx, object, key);
  if (!own) {
    return;
  }
  if (own->isAccessor()) {
    attributes.remove(Attribute::Writable);
    attributes.add(Attribute::Accessor);
  }
  if (own->slot != PropertyTable::kNotFound && !isReliedOn(object, key)) {
    storage::setSlotAttributes(cx, object, own->slot, attributes);
  } else if (!own->isAccessor()) {
    defineProperty(cx, object, key, {.attributes = attributes, .specified = kPlainAttributes},
                   OnFailure::ReturnFalse);
  }
}

Attributes propertyAttributesOf(Context& cx, Reference& variable) {
  if (const auto* cell = variable.tryAs<CellReference>()) {
    return cell->attributes;
  }
  const auto* member = variable.tryAs<MemberReference>();
  for (Object* holder = member != nullptr ? member->object(cx) : nullptr; holder != nullptr;
       holder = holder->prototype()) {
    if (std::optional<OwnProperty> own = getOwnProperty(cx, holder, member->key)) {
      if (own->isAccessor()) {
        own->attributes.set(Attribute::Writable, !own->accessors().setter.isUndefined());
      }
      return own->attributes;
    }
  }
  return kPlainAttributes;
}

}  // namespace

VariableAttributes attributesOf(Context& cx, Value variable) {
  auto* reference = as<Reference>(variable);
  const Attributes plain =
      reference != nullptr ? propertyAttributesOf(cx, *reference) : kPlainAttributes;
  const auto* function = as<Closure>(reference != nullptr ? reference->peek(cx) : variable);
  const Flags<ImplicitScope> scopes =
      function != nullptr ? ownImplicitScopes(*function) : Flags<ImplicitScope>();
  VariableAttributes attributes;
  attributes.set(DontEnum, !plain.has(Attribute::Enumerable));
  attributes.set(DontDelete, !plain.has(Attribute::Configurable));
  attributes.set(ReadOnly, !plain.has(Attribute::Writable));
  attributes.set(ImplicitThis, scopes.has(ImplicitScope::This));
  attributes.set(ImplicitParents, scopes.has(ImplicitScope::Parents));
  return attributes;
}

void setAttributes(Context& cx, Value variable, VariableAttributes attributes) {
  auto* reference = as<Reference>(variable);
  auto* function = as<Closure>(reference != nullptr ? reference->peek(cx) : variable);
  if (options::kScriptEase && function != nullptr) {
    Flags<ImplicitScope> scopes;
    scopes.set(ImplicitScope::This, attributes.has(ImplicitThis));
    scopes.set(ImplicitScope::Parents, attributes.has(ImplicitParents));
    setOwnImplicitScopes(cx, *function, scopes);
  }
  if (reference == nullptr) {
    return;
  }
  const auto* member = reference->tryAs<MemberReference>();
  if (auto* cell = reference->tryAs<CellReference>()) {
    cell->attributes = toPropertyAttributes(attributes);
  } else if (Object* holder = member != nullptr ? member->object(cx) : nullptr) {
    forceAttributes(cx, holder, member->key, toPropertyAttributes(attributes));
  }
}

void removeMember(Context& cx, Object* object, PropertyKey key) {
  if (dynamic::remove(cx, object, key)) {
    return;
  }
  if (!deleteProperty(cx, object, key, OnFailure::ReturnFalse)) {
    forceAttributes(cx, object, key, kPlainAttributes);
    deleteProperty(cx, object, key, OnFailure::ReturnFalse);
  }
}

}  // namespace jse::scriptease
