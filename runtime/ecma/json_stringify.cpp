#include <algorithm>
#include <cmath>
#include <optional>

#include "runtime/core/array.h"
#include "runtime/core/conversions.h"
#include "runtime/core/properties.h"
#include "runtime/core/string_builder.h"
#include "runtime/core/vm_hooks.h"
#include "runtime/ecma/array_like.h"
#include "runtime/ecma/json.h"
#include "support/ascii.h"
#include "support/utf8.h"

namespace jse::ecma {
namespace {

// A Number, String or Boolean object stands for its primitive.
Value unwrap(Context& cx, Value value) {
  if (!value.isObject()) {
    return value;
  }
  switch (value.asObject()->kind()) {
    case ObjectKind::Number:
      return Value::number(toNumber(cx, value));
    case ObjectKind::String:
      return toString(cx, value);
    case ObjectKind::Boolean:
      return as<Wrapper>(value)->primitive;
    default:
      return value;
  }
}

bool namesProperty(Value item) {
  if (!item.isObject()) {
    return item.isString() || item.isNumber();
  }
  const ObjectKind kind = item.asObject()->kind();
  return kind == ObjectKind::String || kind == ObjectKind::Number;
}

HeapVector<PropertyKey> listedKeys(Context& cx, Value list) {
  HeapVector<PropertyKey> keys;
  const ArrayLike items(cx, list);
  for (int64_t index = 0; index < items.length(); index++) {
    cx.checkInterrupt();
    const Value item = items.get(index);
    if (namesProperty(item)) {
      const PropertyKey key = toPropertyKey(cx, item);
      if (std::ranges::find(keys, key) == keys.end()) {
        keys.push(cx.heap, key);
      }
    }
  }
  return keys;
}

TextView indentationUnit(Context& cx, Value space) {
  constexpr TextView kLongest = "          ";
  space = unwrap(cx, space);
  if (space.isNumber()) {
    const uint64_t count = std::min<uint64_t>(toLength(cx, space), kLongest.length());
    return kLongest.slice(0, static_cast<uint32_t>(count));
  }
  const TextView text = space.isString() ? space.asString()->view(cx) : TextView();
  return text.slice(0, std::min(text.length(), kLongest.length()));
}

// Whether its shape lists all its keys, in order, and will never change.
bool hasFixedKeyList(const Object* object) {
  const Shape* shape = object->shape;
  if (shape->kind != ObjectKind::Plain ||
      shape->has({ShapeFlag::Owned, ShapeFlag::HasElementsSlot})) {
    return false;
  }
  for (uint32_t slot = 0; slot < shape->slotCount; slot++) {
    const PropertyEntry& entry = shape->entry(slot);
    if (entry.attributes != kPlainAttributes || entry.key.arrayIndex()) {
      return false;
    }
  }
  return true;
}

class JsonWriter {
 public:
  JsonWriter(Context& cx, Value replacer, Value space) : cx_(cx), out_(cx) {
    if (isCallable(replacer)) {
      replacer_ = replacer;
    } else if (as<Array>(replacer) != nullptr) {
      listedKeys_ = listedKeys(cx, replacer);
    }
    indentation_ = indentationUnit(cx, space);
  }

  Value stringify(Value value) {
    Object* root = nullptr;
    if (!replacer_.isUndefined()) {
      root = Object::make(cx_);
      defineValue(cx_, root, names::empty(), value);
    }
    value = prepare(root, names::empty(), value);
    if (value.isUndefined()) {
      return value;
    }
    writeValue(value, names::empty());
    return out_.finish();
  }

 private:
  // An object or array that is being written.
  struct Level {
    Object* object;
    const Level* outer;
    bool isEmpty = true;
  };

  // What is written for a property's value; undefined if it is left out.
  Value prepare(Object* holder, PropertyKey key, Value value) {
    if (value.isObject()) {
      const Value toJson = getProperty(cx_, value, names::toJson());
      if (isCallable(toJson)) {
        value = call(cx_, toJson, value, {key.toString(cx_)});
      }
    }
    if (!replacer_.isUndefined()) {
      value = call(cx_, replacer_, holder, {key.toString(cx_), value});
    }
    return isCallable(value) ? Value::undefined() : unwrap(cx_, value);
  }

  void writeValue(Value value, PropertyKey key) {
    if (value.isString()) {
      writeString(value.asString());
    } else if (value.isObject()) {
      writeContainer(value.asObject(), key);
    } else if (value.isNumber() && std::isfinite(value.asNumber())) {
      out_.appendNumber(value.asNumber());
    } else {
      out_.append(value.isBoolean() ? toString(cx_, value) : names::null());
    }
  }

  void writeEscape(char16_t unit) {
    cx_.checkInterrupt();
    out_.append(u'\\');
    for (size_t i = 0; i < kJsonEscapedCharacters.size(); i++) {
      if (static_cast<uint8_t>(kJsonEscapedCharacters[i]) == unit) {
        out_.append(kJsonEscapeLetters[i]);
        return;
      }
    }
    out_.append(u'u');
    for (int shift = 12; shift >= 0; shift -= 4) {
      out_.append(digitCharacter((unit >> shift) & 0xF));
    }
  }

  void writeString(String* string) {
    const TextView text = string->view(cx_);
    out_.append(u'"');
    uint32_t written = 0;
    for (uint32_t i = 0; i < text.length(); i++) {
      const char16_t unit = text[i];
      if (unit >= ' ' && unit != '"' && unit != '\\' && !isSurrogate(unit)) {
        continue;
      }
      if (isLeadSurrogate(unit) && i + 1 < text.length() && isTrailSurrogate(text[i + 1])) {
        i++;
        continue;
      }
      out_.append(text.slice(written, i));
      writeEscape(unit);
      written = i + 1;
    }
    out_.append(text.slice(written, text.length()));
    out_.append(u'"');
  }

  void breakLine() {
    if (indentation_.empty()) {
      return;
    }
    out_.append(u'\n');
    for (const Level* level = innermost_; level != nullptr; level = level->outer) {
      out_.append(indentation_);
    }
  }

  void startItem(Level& level) {
    if (!level.isEmpty) {
      out_.append(u',');
    }
    level.isEmpty = false;
    breakLine();
  }

  void writeElements(Level& level) {
    const ArrayLike array(cx_, level.object);
    if (array.length() > String::kMaxLength / 2) {
      throwRangeError(cx_, "JSON.stringify: the text would be too long");
    }
    for (uint32_t index = 0; index < array.length(); index++) {
      const PropertyKey key = PropertyKey::index(index);
      startItem(level);
      writeValue(prepare(level.object, key, array.get(index)), key);
    }
  }

  void writeMember(Level& level, PropertyKey key, Value value) {
    value = prepare(level.object, key, value);
    if (value.isUndefined()) {
      return;
    }
    startItem(level);
    writeString(key.toString(cx_));
    out_.append(u':');
    if (!indentation_.empty()) {
      out_.append(u' ');
    }
    writeValue(value, key);
  }

  void writeMembers(Level& level) {
    Object* object = level.object;
    if (tuning::kFastPaths && !listedKeys_ && hasFixedKeyList(object) &&
        !involvesExotic(cx_, object->shape)) {
      const Shape* shape = object->shape;
      for (uint32_t slot = 0; slot < shape->slotCount; slot++) {
        const PropertyKey key = shape->entry(slot).key;
        // A toJSON or the replacer may have changed the object.
        const bool isUnchanged = object->shape == shape;
        writeMember(level, key, isUnchanged ? object->slots[slot] : getProperty(cx_, object, key));
      }
      return;
    }
    for (const PropertyKey key :
         listedKeys_ ? *listedKeys_ : ownKeys(cx_, object, KeyFilter::Enumerable)) {
      writeMember(level, key, getProperty(cx_, object, key));
    }
  }

  void writeContainer(Object* object, PropertyKey key) {
    cx_.checkNativeStack();
    cx_.checkInterrupt();
    for (const Level* level = innermost_; level != nullptr; level = level->outer) {
      if (level->object == object) {
        throwTypeError(cx_, "JSON.stringify: property '%' makes the structure circular",
                       key.toString(cx_));
      }
    }
    const bool isArray = object->kind() == ObjectKind::Array;
    Level level = {.object = object, .outer = innermost_};
    innermost_ = &level;
    out_.append(isArray ? u'[' : u'{');
    if (isArray) {
      writeElements(level);
    } else {
      writeMembers(level);
    }
    innermost_ = level.outer;
    if (!level.isEmpty) {
      breakLine();
    }
    out_.append(isArray ? u']' : u'}');
  }

  Context& cx_;
  StringBuilder out_;
  Value replacer_ = Value::undefined();
  std::optional<HeapVector<PropertyKey>> listedKeys_;
  TextView indentation_;
  const Level* innermost_ = nullptr;
};

}  // namespace

Value jsonStringify(Context& cx, const Arguments& args) {
  return JsonWriter(cx, args[1], args[2]).stringify(args[0]);
}

}  // namespace jse::ecma
