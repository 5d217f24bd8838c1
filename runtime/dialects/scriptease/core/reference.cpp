#include "runtime/dialects/scriptease/core/reference.h"

#include "runtime/core/context.h"
#include "runtime/core/properties.h"
#include "runtime/dialects/scriptease/core/dynamic_object.h"

namespace jse {
namespace {

Shape* referenceShape(Context& cx) {
  if (cx.shapes.reference == nullptr) {
    cx.shapes.reference = Shape::root(cx, ObjectKind::Reference, nullptr);
  }
  return cx.shapes.reference;
}

Value readCell(Context& /*cx*/, Reference& self) {
  return static_cast<CellReference&>(self).value;
}

void writeCell(Context& /*cx*/, Reference& self, Value value) {
  auto& cell = static_cast<CellReference&>(self);
  if (cell.attributes.has(Attribute::Writable)) {
    cell.value = value;
  }
}

Value& slotOf(Reference& self) {
  const auto& variable = static_cast<SlotReference&>(self);
  return variable.scope->slots()[variable.slot];
}

Value readSlot(Context& /*cx*/, Reference& self) {
  return slotOf(self);
}

void writeSlot(Context& /*cx*/, Reference& self, Value value) {
  slotOf(self) = value;
}

Value readMember(Context& cx, Reference& self) {
  cx.checkNativeStack();
  const auto& member = static_cast<MemberReference&>(self);
  const Value base = dereference(cx, member.base);
  return base.isNullish() ? Value::undefined() : getAsScriptEase(cx, base, member.key);
}

void writeMember(Context& cx, Reference& self, Value value) {
  cx.checkNativeStack();
  const auto& member = static_cast<MemberReference&>(self);
  Value base = dereference(cx, member.base);
  if (auto* outer = as<Reference>(member.base); outer != nullptr && base.isUndefined()) {
    base = Object::make(cx);
    outer->write(cx, base);
  }
  setAsScriptEase(cx, base, member.key, value, OnFailure::ReturnFalse);
}

}  // namespace

constinit const Reference::Access CellReference::kAccess = {readCell, writeCell};
constinit const Reference::Access SlotReference::kAccess = {readSlot, writeSlot};
constinit const Reference::Access MemberReference::kAccess = {readMember, writeMember};

Reference::Reference(Context& cx, const Access& how) : Object(referenceShape(cx)), access(&how) {}

Value Reference::peek(Context& cx) {
  const auto* member = tryAs<MemberReference>();
  if (member == nullptr) {
    const bool isPlain = tryAs<CellReference>() != nullptr || tryAs<SlotReference>() != nullptr;
    return isPlain ? read(cx) : Value::undefined();
  }
  cx.checkNativeStack();
  auto* outer = as<Reference>(member->base);
  const Value base = outer != nullptr ? outer->peek(cx) : member->base;
  const auto own = base.isObject() && !involvesExotic(cx, base)
                       ? getOwnProperty(cx, base.asObject(), member->key)
                       : std::nullopt;
  return own && !own->isAccessor() ? own->value : Value::undefined();
}

MemberReference::MemberReference(Context& cx, Value holder, PropertyKey name)
    : Reference(cx, kAccess), base(holder), key(name) {
  // Once there is an object, the reference stays with it whatever its variable is given later.
  if (const Value present = dereference(cx, holder); !present.isUndefined()) {
    base = present;
  }
}

Object* MemberReference::object(Context& cx) const {
  const Value holder = dereference(cx, base);
  return holder.isObject() ? holder.asObject() : nullptr;
}

}  // namespace jse
