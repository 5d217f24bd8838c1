#include "runtime/dialects/cmm/described_data.h"

#include "runtime/core/properties.h"
#include "runtime/dialects/cmm/arrays.h"
#include "runtime/dialects/cmm/values.h"

namespace jse::cmm {
namespace {

using libs::DataLayout;
using Form = DataLayout::Form;

template <typename Change>
Object* copyFields(Context& cx, const DataLayout& layout, Value source, const Change& change) {
  cx.checkNativeStack();
  Object* copy = makeStructure(cx);
  for (const libs::DataField& field : layout.fields) {
    defineValue(cx, copy, field.key, change(cx, field.layout, getProperty(cx, source, field.key)));
  }
  return copy;
}

}  // namespace

Value toDescribed(Context& cx, const DataLayout& layout, Value value) {
  if (layout.form == Form::Structure && isStructure(value)) {
    return copyFields(cx, layout, value, toDescribed);
  }
  const Pointer* array = Pointer::from(value);
  const bool isBytes = layout.form == Form::Bytes && array != nullptr && array->holdsBytes();
  return isBytes ? array->bytes(cx) : value;
}

Value fromDescribed(Context& cx, const DataLayout& layout, Value value) {
  if (layout.form == Form::Structure && value.isObject()) {
    return copyFields(cx, layout, value, fromDescribed);
  }
  if (layout.form == Form::Bytes && value.isString()) {
    Buffer* bytes = toBuffer(cx, value);
    bytes->resize(cx, layout.size);
    return Pointer::toBytes(cx, bytes);
  }
  const bool isFloat = layout.form == Form::Number && layout.numberKind == libs::NumberKind::Float;
  return isFloat && value.isNumber() ? makeNumber(cx, NumberType::Float, value.asNumber())
                                     : fromForeign(cx, value);
}

}  // namespace jse::cmm
