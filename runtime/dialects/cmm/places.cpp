#include "runtime/dialects/cmm/places.h"

#include "runtime/core/conversions.h"
#include "runtime/core/properties.h"
#include "runtime/dialects/cmm/arrays.h"
#include "runtime/dialects/cmm/values.h"

namespace jse::cmm {
namespace {

int32_t toIndex(Context& cx, Value index) {
  if (index.isInt32()) {
    return index.asInt32();
  }
  const std::optional<Number> number = asNumber(cx, index);
  if (!number) {
    throwTypeError(cx, "An index must be a number, not %", describeType(cx, index));
  }
  return wrapToInt32(number->value);
}

Pointer& requireArray(Context& cx, Value value) {
  Pointer* array = Pointer::from(value);
  array = array != nullptr ? array : Pointer::from(fromForeign(cx, value));
  if (array == nullptr) {
    throwTypeError(cx, "Only an array has elements, and this is %", describeType(cx, value));
  }
  return *array;
}

bool canHaveMembers(Context& cx, Value value) {
  return value.isObject() && Pointer::from(value) == nullptr && !asNumber(cx, value);
}

Object* requireStructure(Context& cx, Value value, PropertyKey name) {
  if (!canHaveMembers(cx, value)) {
    throwError(cx, ErrorType::Type, "Only a structure can have a member '%', and this is %",
               {name.toString(cx), describeType(cx, value)});
  }
  return value.asObject();
}

struct PartReference : Reference {
  // Once there is a holder, the reference stays with it.
  PartReference(Context& cx, const Access& how, Value whole) : Reference(cx, how), holder(whole) {
    if (const Value present = presentHolder(cx); !present.isNullish()) {
      holder = present;
    }
  }

  Value presentHolder(Context& cx) const;

  template <typename Make>
  Value holderToWrite(Context& cx, const Make& make) const {
    auto* outer = as<Reference>(holder);
    if (outer != nullptr && presentHolder(cx).isNullish()) {
      outer->write(cx, make(cx));
    }
    return presentHolder(cx);
  }

  Value holder;
};

struct ElementReference : PartReference {
  static const Access kAccess;

  ElementReference(Context& cx, Value array, int32_t position)
      : PartReference(cx, kAccess, array), index(position) {}

  int32_t index;
};

Value PartReference::presentHolder(Context& cx) const {
  cx.checkNativeStack();
  return settledValue(cx, holder);
}

constinit const Reference::Access ElementReference::kAccess = {
    [](Context& cx, Reference& self) {
      const auto& element = static_cast<ElementReference&>(self);
      const Value array = element.presentHolder(cx);
      return array.isNullish() ? Value::undefined()
                               : requireArray(cx, array).element(cx, element.index);
    },
    [](Context& cx, Reference& self, Value value) {
      const auto& element = static_cast<ElementReference&>(self);
      requireArray(cx, element.holderToWrite(cx, Pointer::toNewArray))
          .setElement(cx, element.index, fromForeign(cx, value));
    }};

struct FieldReference : PartReference {
  static const Access kAccess;

  FieldReference(Context& cx, Value structure, PropertyKey key)
      : PartReference(cx, kAccess, structure), name(key) {}

  PropertyKey name;
};

constinit const Reference::Access FieldReference::kAccess = {
    [](Context& cx, Reference& self) {
      const auto& field = static_cast<FieldReference&>(self);
      const Value structure = field.presentHolder(cx);
      return structure.isNullish()
                 ? Value::undefined()
                 : getProperty(cx, requireStructure(cx, structure, field.name), field.name);
    },
    [](Context& cx, Reference& self, Value value) {
      const auto& field = static_cast<FieldReference&>(self);
      const Value structure = field.holderToWrite(cx, makeStructure);
      // A member with READ_ONLY ignores the write, as a variable does.
      setProperty(cx, requireStructure(cx, structure, field.name), field.name, value,
                  isStructure(structure) ? OnFailure::ReturnFalse : OnFailure::Throw);
    }};

}  // namespace

Value elementOf(Context& cx, Value array, Value index) {
  return requireArray(cx, array).element(cx, toIndex(cx, index));
}

Value memberOf(Context& cx, Value structure, Value name) {
  const PropertyKey key = toPropertyKey(cx, name);
  const Value member = getProperty(cx, requireStructure(cx, structure, key), key);
  if (member.isUndefined()) {
    throwError(cx, ErrorType::Reference, "The member '%' has no value", {name});
  }
  return fromForeign(cx, member);
}

Reference* referToElement(Context& cx, Value holder, Value index) {
  return cx.heap.make<ElementReference>(cx, holder, toIndex(cx, index));
}

Reference* referToMember(Context& cx, Value holder, Value name) {
  return cx.heap.make<FieldReference>(cx, holder, toPropertyKey(cx, name));
}

Value settledValue(Context& cx, Value argument) {
  auto* reference = as<Reference>(argument);
  const auto* element = reference != nullptr ? reference->tryAs<ElementReference>() : nullptr;
  const Pointer* array = element != nullptr ? Pointer::from(element->holder) : nullptr;
  return array != nullptr && !array->hasType() ? Value::undefined() : dereference(cx, argument);
}

std::optional<Element> asElement(Context& cx, Value argument) {
  auto* reference = as<Reference>(argument);
  const auto* element = reference != nullptr ? reference->tryAs<ElementReference>() : nullptr;
  if (element == nullptr) {
    return std::nullopt;
  }
  return Element{Pointer::from(fromForeign(cx, element->presentHolder(cx))), element->index};
}

Value withPlainMember(Context& cx, Value argument) {
  auto* reference = as<Reference>(argument);
  const auto* field = reference != nullptr ? reference->tryAs<FieldReference>() : nullptr;
  if (field == nullptr) {
    return argument;
  }
  const Value structure = field->presentHolder(cx);
  return canHaveMembers(cx, structure) ? cx.heap.make<MemberReference>(cx, structure, field->name)
                                       : Value::undefined();
}

Value assign(Context& cx, Reference& place, Value value) {
  const Value converted = convert(cx, settledValue(cx, &place), value);
  place.write(cx, converted);
  return converted;
}

}  // namespace jse::cmm
