#include "runtime/vm/literals.h"

#include <algorithm>

#include "runtime/core/storage.h"

namespace jse {
namespace {

using tokfmt::ItemKind;
using tokfmt::SectionId;

constexpr uint32_t kMostSharedKeys = tuning::bySize({.small = 32, .usual = 128});
constexpr uint32_t kMostInlineSlots = 30;

Value valueOf(Context& cx, const Unit& unit, const tokfmt::TemplateItem& item) {
  switch (item.kind) {
    case ItemKind::Hole:
      return Value::hole();
    case ItemKind::Null:
      return Value::null();
    case ItemKind::False:
    case ItemKind::True:
      return Value::boolean(item.kind == ItemKind::True);
    case ItemKind::Int:
      return Value::int32(item.integer);
    case ItemKind::Double:
      return Value::number(item.number);
    case ItemKind::String:
      return unit.atom(cx, item.string);
    default:
      return Value::undefined();
  }
}

Shape* shapeWithKeys(Context& cx, std::span<const PropertyKey> keys) {
  const auto count = static_cast<uint32_t>(keys.size());
  Shape* shape = Shape::root(cx, ObjectKind::Plain, cx.intrinsic(Intrinsic::ObjectPrototype),
                             count <= kMostInlineSlots ? count + count % 2 : 0);
  for (const PropertyKey key : keys) {
    shape = shape->withProperty(cx, key, kPlainAttributes);
  }
  return shape;
}

LiteralTemplate* decode(Context& cx, const FunctionCode& code, SectionId section, uint32_t site) {
  tokfmt::Cursor cursor = code.unit->file().item(section, code.indexAt(site));
  const uint32_t count = cursor.varint();
  auto* values = cx.heap.makeArray<Value>(count);
  auto* keys = section == SectionId::Objects ? cx.heap.makeArray<PropertyKey>(count) : nullptr;
  HeapVector<uint32_t> positions;
  for (uint32_t i = 0; i < count; i++) {
    if (keys != nullptr) {
      keys[i] = code.unit->key(cx, tokfmt::StringIndex{cursor.varint()});
    }
    const tokfmt::TemplateItem item(cursor);
    values[i] = valueOf(cx, *code.unit, item);
    if (item.kind == ItemKind::Register) {
      positions.push(cx.heap, i);
    }
  }
  const bool hasShape = keys != nullptr && count <= kMostSharedKeys;
  Shape* shape = hasShape ? shapeWithKeys(cx, {keys, count}) : nullptr;
  return cx.heap.make<LiteralTemplate>(
      LiteralTemplate{{values, count}, positions.begin(), shape, keys});
}

const LiteralTemplate& templateAt(Context& cx, const FunctionCode& code, SectionId section,
                                  uint32_t site) {
  LiteralTemplate* uncached = nullptr;
  LiteralTemplate*& literal = code.sites != nullptr ? code.sites[site].literal : uncached;
  if (literal == nullptr) {
    literal = decode(cx, code, section, site);
  }
  return *literal;
}

}  // namespace

const LiteralTemplate& objectTemplateAt(Context& cx, const FunctionCode& code, uint32_t site) {
  return templateAt(cx, code, SectionId::Objects, site);
}

const LiteralTemplate& arrayTemplateAt(Context& cx, const FunctionCode& code, uint32_t site) {
  return templateAt(cx, code, SectionId::Arrays, site);
}

Object* instantiateObject(Context& cx, const LiteralTemplate& literal) {
  if (literal.shape != nullptr) {
    Object* object = Object::make(cx, literal.shape);
    std::ranges::copy(literal.values, object->slots);
    return object;
  }
  Object* object = Object::make(cx);
  storage::makeOwned(cx, object);
  for (size_t i = 0; i < literal.values.size(); i++) {
    storage::addSlot(cx, object, literal.keys[i], kPlainAttributes, literal.values[i]);
  }
  return object;
}

}  // namespace jse
