// The Buffer class. Converting an argument can resize any buffer, so each method does that first.

#include <algorithm>

#include "runtime/core/string_builder.h"
#include "runtime/dialects/scriptease/core/buffer.h"
#include "runtime/dialects/scriptease/libs/ecma/parts.h"
#include "runtime/dialects/scriptease/libs/packed_number.h"
#include "runtime/ecma/argument_checks.h"

namespace jse::libs {
namespace {

struct BufferObject : Buffer {
  static bool isKind(ObjectKind kind) { return kind == ObjectKind::BufferObject; }

  static BufferObject* make(Context& cx, Object* prototype, std::span<const uint8_t> content) {
    return cx.heap.make<BufferObject>(shapeFor(cx, ObjectKind::BufferObject, prototype),
                                      Buffer::make(cx, content)->store, 0);
  }

  using Buffer::Buffer;

  uint32_t size() const { return store->size; }
  // The bytes may have been cut short through `data`.
  uint32_t cursor() const { return std::min(position, size()); }
  std::endian order() const { return isBigEndian ? std::endian::big : std::endian::little; }
  uint32_t unitSize() const { return isUnicode ? 2 : 1; }

  // Gives the bytes at the cursor, growing if it must, and moves past them.
  std::span<uint8_t> advance(Context& cx, uint32_t count) {
    const uint32_t start = cursor();
    const std::span<uint8_t> passed = reserve(cx, start, count);
    position = start + count;
    return passed;
  }

  void copySettings(const BufferObject& other) {
    isUnicode = other.isUnicode;
    isBigEndian = other.isBigEndian;
  }

  uint32_t position = 0;
  bool isUnicode = false;
  bool isBigEndian = std::endian::native == std::endian::big;
};

BufferObject& thisBuffer(Context& cx, const Arguments& args) {
  return *ecma::receiverAs<BufferObject>(cx, args, "a Buffer");
}

// A negative one is 0.
uint32_t toPosition(Context& cx, Value value) {
  return toByteCount(cx, Value::number(std::max(toInteger(cx, value), 0.0)), "position");
}

void writeText(Context& cx, BufferObject& buffer, TextView text) {
  const size_t width = buffer.unitSize();
  const std::span<uint8_t> bytes = buffer.advance(cx, text.length() * buffer.unitSize());
  for (uint32_t i = 0; i < text.length(); i++) {
    const auto unit = bytes.subspan(i * width, width);
    (buffer.isBigEndian ? unit.front() : unit.back()) = static_cast<uint8_t>(text[i] >> 8);
    (buffer.isBigEndian ? unit.back() : unit.front()) = static_cast<uint8_t>(text[i]);
  }
}

enum class AtNul : uint8_t { Stop, GoOn };

String* readText(Context& cx, const BufferObject& buffer, std::span<const uint8_t> bytes,
                 AtNul atNul) {
  StringBuilder text(cx);
  for (const size_t width = buffer.unitSize(); bytes.size() >= width;
       bytes = bytes.subspan(width)) {
    const auto unit = static_cast<char16_t>(
        unpackNumber(bytes.first(width), NumberKind::Unsigned, buffer.order()));
    if (unit == 0 && atNul == AtNul::Stop) {
      break;
    }
    text.append(unit);
  }
  return text.finish();
}

Value construct(Context& cx, const Arguments& args) {
  const uint32_t firstFlag = args[0].isBoolean() ? 0 : 1;
  const Value content = firstFlag == 0 ? Value::undefined() : args[0];
  Object* prototype = prototypeForCall(cx, args);
  const Buffer* source = as<Buffer>(content);
  BufferObject* buffer =
      BufferObject::make(cx, prototype, source != nullptr ? source->bytes() : std::span<uint8_t>());
  if (const auto* original = as<BufferObject>(content)) {
    buffer->copySettings(*original);
    buffer->position = original->cursor();
  }
  if (!args[firstFlag].isUndefined()) {
    buffer->isUnicode = toBoolean(args[firstFlag]);
  }
  if (!args[firstFlag + 1].isUndefined()) {
    buffer->isBigEndian = toBoolean(args[firstFlag + 1]);
  }
  if (source == nullptr && !content.isNullish()) {
    const auto* wrapper = as<Wrapper>(content);
    const Value primitive = wrapper != nullptr ? wrapper->primitive : content;
    if (primitive.isNumber()) {
      buffer->resize(cx, toByteCount(cx, primitive, "size"));
    } else if (primitive.isString()) {
      writeText(cx, *buffer, primitive.asString()->view(cx));
      buffer->position = 0;
    } else {
      ecma::throwWrongValue(cx, args, "a size, a string or a buffer", content);
    }
  }
  return args.isConstruct() ? buffer : buffer->shifted(cx, 0);
}

Value getSize(Context& cx, const Arguments& args) {
  return Value::uint32(thisBuffer(cx, args).size());
}

Value setSize(Context& cx, const Arguments& args) {
  BufferObject& buffer = thisBuffer(cx, args);
  const uint32_t size = toByteCount(cx, args[0], "size");
  buffer.position = std::min(buffer.cursor(), size);
  buffer.resize(cx, size);
  return Value::undefined();
}

Value getCursor(Context& cx, const Arguments& args) {
  return Value::uint32(thisBuffer(cx, args).cursor());
}

Value setCursor(Context& cx, const Arguments& args) {
  BufferObject& buffer = thisBuffer(cx, args);
  const uint32_t position = toPosition(cx, args[0]);
  buffer.reserve(cx, position, 0);
  buffer.position = position;
  return Value::undefined();
}

template <bool BufferObject::* Flag>
Value getFlag(Context& cx, const Arguments& args) {
  return Value::boolean(thisBuffer(cx, args).*Flag);
}

template <bool BufferObject::* Flag>
Value setFlag(Context& cx, const Arguments& args) {
  thisBuffer(cx, args).*Flag = toBoolean(args[0]);
  return Value::undefined();
}

Value getData(Context& cx, const Arguments& args) {
  return thisBuffer(cx, args).shifted(cx, 0);
}

Value setData(Context& cx, const Arguments& args) {
  BufferObject& buffer = thisBuffer(cx, args);
  *buffer.store = *toBuffer(cx, args[0])->store;
  buffer.position = buffer.cursor();
  return Value::undefined();
}

struct NumberFormat {
  uint32_t size;
  NumberKind kind;
};

NumberKind kindNamed(Context& cx, Value name) {
  const TextView text = name.isUndefined() ? "signed" : toString(cx, name)->view(cx);
  if (text == "signed") {
    return NumberKind::Signed;
  }
  if (text == "unsigned") {
    return NumberKind::Unsigned;
  }
  if (text != "float") {
    throwTypeError(cx, "The type of a value is \"signed\", \"unsigned\" or \"float\", not %", name);
  }
  return NumberKind::Float;
}

NumberFormat formatOf(Context& cx, Value size, Value type) {
  if (size.isString() && type.isUndefined()) {
    std::swap(size, type);
  }
  const double count = size.isUndefined() ? 1 : toNumber(cx, size);
  const NumberKind kind = kindNamed(cx, type);
  const bool isValid = kind == NumberKind::Float ? count == 8 || count == 10
                                                 : count == 1 || count == 2 || count == 3;
  if (!isValid && count != 4) {
    throwError(cx, ErrorType::Range,
               "An integer takes 1, 2, 3 or 4 bytes, and a float 4, 8 or 10; not %",
               {Value::number(count)});
  }
  return {static_cast<uint32_t>(count), kind};
}

Value putValue(Context& cx, const Arguments& args) {
  BufferObject& buffer = thisBuffer(cx, args);
  const Value number = toPrimitive(cx, args[0], Hint::Number);
  if (!number.isNumber() && !number.isBoolean()) {
    ecma::throwWrongValue(cx, args, "a number", args[0]);
  }
  const NumberFormat format = formatOf(cx, args[1], args[2]);
  packNumber(toNumber(cx, number), buffer.advance(cx, format.size), format.kind, buffer.order());
  return Value::undefined();
}

Value getValue(Context& cx, const Arguments& args) {
  BufferObject& buffer = thisBuffer(cx, args);
  const NumberFormat format = formatOf(cx, args[0], args[1]);
  return Value::number(unpackNumber(buffer.advance(cx, format.size), format.kind, buffer.order()));
}

Value putString(Context& cx, const Arguments& args) {
  BufferObject& buffer = thisBuffer(cx, args);
  if (args[0].isUndefined()) {
    ecma::throwWrongValue(cx, args, "a string", args[0]);
  }
  writeText(cx, buffer, ecma::textArgument(cx, args, 0));
  return Value::undefined();
}

Value getString(Context& cx, const Arguments& args) {
  BufferObject& buffer = thisBuffer(cx, args);
  const bool hasLength = !args[0].isUndefined();
  const size_t length = hasLength ? toByteCount(cx, args[0], "length") : Buffer::kMaxSize;
  const std::span<const uint8_t> rest = buffer.bytes().subspan(buffer.cursor());
  String* text = readText(cx, buffer, rest.first(std::min(length, rest.size())),
                          hasLength ? AtNul::GoOn : AtNul::Stop);
  buffer.advance(cx, text->length() * buffer.unitSize());
  return text;
}

Value wholeText(Context& cx, const Arguments& args) {
  const BufferObject& buffer = thisBuffer(cx, args);
  return readText(cx, buffer, buffer.bytes(), AtNul::GoOn);
}

Value subBuffer(Context& cx, const Arguments& args) {
  const BufferObject& buffer = thisBuffer(cx, args);
  const uint32_t begin = toPosition(cx, args[0]);
  const uint32_t end =
      std::max(begin, args[1].isUndefined() ? buffer.size() : toPosition(cx, args[1]));
  BufferObject* part = BufferObject::make(
      cx, buffer.prototype(),
      buffer.bytes().first(std::min(end, buffer.size())).subspan(std::min(begin, buffer.size())));
  part->resize(cx, end - begin);
  part->copySettings(buffer);
  part->position = std::clamp(buffer.cursor(), begin, end) - begin;
  return part;
}

constexpr BuiltinProperty kConstructor = builtin::constructor("Buffer", construct, 0);

constexpr auto kPrototypeProperties = std::array{
    builtin::getter("size", getSize),
    builtin::setter("size", setSize),
    builtin::getter("cursor", getCursor),
    builtin::setter("cursor", setCursor),
    builtin::getter("unicode", getFlag<&BufferObject::isUnicode>),
    builtin::setter("unicode", setFlag<&BufferObject::isUnicode>),
    builtin::getter("bigEndian", getFlag<&BufferObject::isBigEndian>),
    builtin::setter("bigEndian", setFlag<&BufferObject::isBigEndian>),
    builtin::getter("data", getData),
    builtin::setter("data", setData),
    builtin::method("putValue", putValue, 1),
    builtin::method("getValue", getValue, 0),
    builtin::method("putString", putString, 1),
    builtin::method("getString", getString, 0),
    builtin::method("toString", wholeText, 0),
    builtin::method("subBuffer", subBuffer, 2),
};

}  // namespace

void addBufferClass(Context& cx, Object* global) {
  if (Object* prototype = addClass(cx, global, kConstructor)) {
    addBuiltinProperties(cx, prototype, kPrototypeProperties);
  }
}

}  // namespace jse::libs
