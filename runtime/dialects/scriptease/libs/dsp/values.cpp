#include "runtime/dialects/scriptease/libs/dsp/values.h"

#include <bit>
#include <cmath>

#include "runtime/core/properties.h"
#include "runtime/dialects/scriptease/core/buffer.h"
#include "runtime/dialects/scriptease/libs/dsp/connection.h"

namespace jse::libs::dsp {
namespace {

constexpr uint32_t kMostExports = 1 << 20;

Value follow(Context& cx, Value base, std::span<const PropertyKey> path) {
  for (const PropertyKey key : path) {
    cx.checkInterrupt();
    base = getProperty(cx, base, key);
  }
  return base;
}

void writeObject(Context& cx, Connection& connection, api::MessageWriter& out, Object* object) {
  if (isBufferValue(object)) {
    const std::span<const uint8_t> bytes = as<Buffer>(object)->bytes();
    out.word(Tag::Buffer).text({reinterpret_cast<const char*>(bytes.data()), bytes.size()});
  } else if (const Remote* remote = remoteOf(cx, object);
             remote != nullptr && remote->connection == &connection) {
    writeRemote(cx, out, *remote);
  } else {
    out.word(object->isCallable() ? Tag::SendersFunction : Tag::SendersObject);
    out.word(connection.exports().add(cx, object));
  }
}

Value readNumber(MessageReader& in) {
  const uint64_t low = in.word();
  const auto number = std::bit_cast<double>(uint64_t{in.word()} << 32 | low);
  // Any other NaN could be taken for a pointer.
  return std::isnan(number) ? Value::nan() : Value::number(number);
}

Value readImport(Context& cx, Connection& connection, MessageReader& in, Tag tag) {
  const Handle handle{in.word()};
  if (handle == Handle::Globals) {
    in.fail();
    return Value::undefined();
  }
  return importObject(cx, connection, handle, tag == Tag::SendersFunction);
}

Operand readOurs(Context& cx, Connection& connection, MessageReader& in) {
  Object* object = connection.exports().find(Handle{in.word()});
  if (object == nullptr) {
    in.fail();
    return {};
  }
  Operand operand = {object, {}};
  for (uint32_t steps = in.word(); steps > 0 && !in.hasFailed(); steps--) {
    operand.path.push(cx.heap, PropertyKey::fromString(cx, String::fromUtf8(cx, in.text())));
  }
  return operand;
}

Value readPlainValue(Context& cx, Connection& connection, MessageReader& in, Tag tag) {
  switch (tag) {
    case Tag::Null:
      return Value::null();
    case Tag::False:
    case Tag::True:
      return Value::boolean(tag == Tag::True);
    case Tag::Number:
      return readNumber(in);
    case Tag::String:
      return String::fromUtf8(cx, in.text());
    case Tag::Buffer: {
      const std::string_view bytes = in.text();
      return Buffer::make(cx, {reinterpret_cast<const uint8_t*>(bytes.data()), bytes.size()});
    }
    case Tag::SendersObject:
    case Tag::SendersFunction:
      return readImport(cx, connection, in, tag);
    default:
      return Value::undefined();
  }
}

}  // namespace

Handle Exports::add(Context& cx, Object* object) {
  if (!freeHandles_.empty()) {
    const Handle handle = freeHandles_.span().back();
    freeHandles_.pop();
    objects_[static_cast<uint32_t>(handle)] = object;
    return handle;
  }
  if (objects_.size() == kMostExports) {
    throwRangeError(cx, "The peer holds too many objects");
  }
  objects_.push(cx.heap, object);
  return Handle{objects_.size() - 1};
}

Object* Exports::find(Handle handle) const {
  const auto index = static_cast<uint32_t>(handle);
  return index < objects_.size() ? objects_[index] : nullptr;
}

bool Exports::remove(Context& cx, Handle handle) {
  if (handle == Handle::Globals || find(handle) == nullptr) {
    return false;
  }
  freeHandles_.push(cx.heap, handle);
  objects_[static_cast<uint32_t>(handle)] = nullptr;
  return true;
}

Value Operand::resolve(Context& cx) const {
  return follow(cx, base, path.span());
}

Value Operand::resolveOwner(Context& cx) const {
  return path.empty() ? Value::undefined() : follow(cx, base, path.span().first(path.size() - 1));
}

void writeValue(Context& cx, Connection& connection, api::MessageWriter& out, Value value) {
  if (value.isObject()) {
    writeObject(cx, connection, out, value.asObject());
  } else if (value.isString()) {
    out.word(Tag::String).text(value.asString());
  } else if (value.isNumber()) {
    const auto bits = std::bit_cast<uint64_t>(value.asNumber());
    out.word(Tag::Number).word(bits).word(bits >> 32);
  } else if (value.isBoolean()) {
    out.word(value.asBoolean() ? Tag::True : Tag::False);
  } else {
    out.word(value.isNull() ? Tag::Null : Tag::Undefined);
  }
}

void writeRemote(Context& cx, api::MessageWriter& out, const Remote& remote) {
  HeapVector<PropertyKey> backwards;
  for (const Remote* step = &remote; step->parent != nullptr; step = step->parent) {
    backwards.push(cx.heap, step->key);
  }
  out.word(Tag::Receivers).word(remote.handle).word(backwards.size());
  for (uint32_t i = backwards.size(); i > 0; i--) {
    out.text(backwards[i - 1].toString(cx));
  }
}

Operand readOperand(Context& cx, Connection& connection, MessageReader& in) {
  const auto tag = in.choice<Tag>();
  return tag == Tag::Receivers ? readOurs(cx, connection, in)
                               : Operand{readPlainValue(cx, connection, in, tag), {}};
}

}  // namespace jse::libs::dsp
