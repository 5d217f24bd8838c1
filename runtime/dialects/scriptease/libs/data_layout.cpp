#include "runtime/dialects/scriptease/libs/data_layout.h"

#include <algorithm>
#include <array>

#include "runtime/core/conversions.h"
#include "runtime/core/properties.h"
#include "runtime/dialects/scriptease/core/buffer.h"
#include "runtime/dialects/scriptease/libs/library_function.h"
#include "runtime/vm/globals.h"
#include "runtime/vm/running_code.h"

namespace jse::libs {
namespace {

using Form = DataLayout::Form;

struct DataType {
  const char* name;
  Form form;
  NumberKind kind;
  uint16_t size;
};

// A script knows the first as -1, the next as -2, and so on.
constexpr auto kTypes = std::to_array<DataType>({
    {"UWORD8", Form::Number, NumberKind::Unsigned, 1},
    {"SWORD8", Form::Number, NumberKind::Signed, 1},
    {"UWORD16", Form::Number, NumberKind::Unsigned, 2},
    {"SWORD16", Form::Number, NumberKind::Signed, 2},
    {"UWORD24", Form::Number, NumberKind::Unsigned, 3},
    {"SWORD24", Form::Number, NumberKind::Signed, 3},
    {"UWORD32", Form::Number, NumberKind::Unsigned, 4},
    {"SWORD32", Form::Number, NumberKind::Signed, 4},
    {"FLOAT32", Form::Number, NumberKind::Float, 4},
    {"FLOAT64", Form::Number, NumberKind::Float, 8},
    {"FLOAT80", Form::Number, NumberKind::Float, 10},
    {"STRINGHOLDER", Form::StringHolder, NumberKind::Unsigned, 10000},
    {"UWORD64", Form::Number, NumberKind::Unsigned, 8},
    {"SWORD64", Form::Number, NumberKind::Signed, 8},
});

constexpr std::string_view kOrderVariable = "_BigEndianMode";
constexpr uint32_t kDeepestNesting = 32;
// Descriptors that share their parts could otherwise spell out billions.
constexpr uint32_t kMostFields = 1 << 16;

Value globalValue(Context& cx, const FunctionCode* code, std::string_view name) {
  const PropertyKey key = cx.atoms.internStatic(cx, name);
  Object* holder = code != nullptr ? findGlobalHolder(cx, code->unit->origin, key) : cx.global();
  return holder != nullptr ? getProperty(cx, holder, key) : Value::undefined();
}

std::endian chosenOrder(Context& cx) {
  const FunctionCode* code = scriptCodeFrom(cx.frame);
  if (options::kCmm && code != nullptr && code->record().dialect == tokfmt::Dialect::Cmm) {
    // Cmm's variables have their names in lower case.
    if (const Value own = globalValue(cx, code, "_bigendianmode"); !own.isUndefined()) {
      return toNumber(cx, own) != 0 ? std::endian::big : std::endian::little;
    }
  }
  const Value mode = globalValue(cx, code, kOrderVariable);
  if (mode.isUndefined()) {
    return std::endian::native;
  }
  return toBoolean(mode) ? std::endian::big : std::endian::little;
}

[[noreturn]] void throwTooLarge(Context& cx) {
  throwRangeError(cx, "Data cannot be larger than 1 GiB");
}

class DescriptionReader {
 public:
  explicit DescriptionReader(Context& cx) : cx_(cx), order_(chosenOrder(cx)) {}

  DataLayout read(Value description, uint32_t depth) {
    if (description.isObject() && as<Buffer>(description) == nullptr && !isCallable(description)) {
      return readStructure(description.asObject(), depth);
    }
    const double number = description.isNumber() ? description.asNumber() : 0;
    if (!description.isNumber() || number != std::trunc(number) ||
        number < -static_cast<double>(kTypes.size())) {
      throwTypeError(cx_, "% is not a data type, a count of bytes or a blobDescriptor",
                     description);
    }
    if (number > Buffer::kMaxSize) {
      throwTooLarge(cx_);
    }
    if (number >= 0) {
      return {.size = static_cast<uint32_t>(number)};
    }
    const DataType& type = kTypes[static_cast<size_t>(-number) - 1];
    return {.form = type.form, .numberKind = type.kind, .order = order_, .size = type.size};
  }

 private:
  DataLayout readStructure(Object* descriptor, uint32_t depth) {
    cx_.checkNativeStack();
    if (depth == kDeepestNesting) {
      throwRangeError(cx_, "A blobDescriptor contains itself, or is nested more than 32 deep");
    }
    DataLayout layout{.form = Form::Structure};
    for (const PropertyKey key : ownKeys(cx_, descriptor, KeyFilter::Enumerable)) {
      if (++fieldCount_ > kMostFields) {
        throwRangeError(cx_, "A blobDescriptor cannot have more than 65536 members in all");
      }
      const Value member = getProperty(cx_, descriptor, key);
      if (isCallable(member)) {
        continue;
      }
      const DataLayout field = read(member, depth + 1);
      if (field.size > Buffer::kMaxSize - layout.size) {
        throwTooLarge(cx_);
      }
      layout.size += field.size;
      layout.fields.push(cx_.heap, {key, field});
    }
    return layout;
  }

  Context& cx_;
  std::endian order_;
  uint32_t fieldCount_ = 0;
};

std::string_view asText(std::span<const uint8_t> bytes) {
  return {reinterpret_cast<const char*>(bytes.data()), bytes.size()};
}

Value decode(Context& cx, const DataLayout& layout, std::span<const uint8_t> bytes, Value target);

Value decodeField(Context& cx, const DataLayout& layout, std::span<const uint8_t> bytes,
                  Value present) {
  if (layout.form != Form::Bytes || as<Buffer>(present) != nullptr) {
    return decode(cx, layout, bytes, present);
  }
  const size_t length = asText(bytes).find_last_not_of('\0') + 1;
  if (length > String::kMaxLength) {
    throwRangeError(cx, "Invalid string length");
  }
  return String::make(cx, asText(bytes.first(length)));
}

Value decodeStructure(Context& cx, const DataLayout& layout, std::span<const uint8_t> bytes,
                      Value target) {
  cx.checkNativeStack();
  const bool isReused = target.isObject() && as<Buffer>(target) == nullptr;
  Object* object = isReused ? target.asObject() : Object::make(cx);
  for (const DataField& field : layout.fields) {
    const std::optional<OwnProperty> own = getOwnProperty(cx, object, field.key);
    const Value present = own && !own->isAccessor() ? own->value : Value::undefined();
    setProperty(cx, object, field.key,
                decodeField(cx, field.layout, bytes.first(field.layout.size), present));
    bytes = bytes.subspan(field.layout.size);
  }
  return object;
}

Value decode(Context& cx, const DataLayout& layout, std::span<const uint8_t> bytes, Value target) {
  switch (layout.form) {
    case Form::Number:
      return Value::number(unpackNumber(bytes, layout.numberKind, layout.order));
    case Form::Bytes:
      return Buffer::make(cx, bytes);
    case Form::StringHolder:
      return String::fromUtf8(
          cx, asText(bytes.first(std::min(asText(bytes).find('\0'), bytes.size()))));
    case Form::Structure:
      break;
  }
  return decodeStructure(cx, layout, bytes, target);
}

// As in C, a character stands for its code.
double numberToPack(Context& cx, const DataLayout& layout, Value value) {
  const bool isCharacter = layout.size == 1 && value.isString() && value.asString()->length() == 1;
  return isCharacter ? value.asString()->view(cx)[0] : toNumber(cx, value);
}

void copyWhatFits(const Buffer& from, std::span<uint8_t> to) {
  std::copy_n(from.bytes().begin(), std::min(from.bytes().size(), to.size()), to.begin());
}

// `bytes` are zero.
void encode(Context& cx, const DataLayout& layout, Value value, std::span<uint8_t> bytes) {
  if (value.isNullish()) {
    return;
  }
  switch (layout.form) {
    case Form::Number:
      packNumber(numberToPack(cx, layout, value), bytes, layout.numberKind, layout.order);
      return;
    case Form::Bytes:
      copyWhatFits(as<Buffer>(value) != nullptr ? *as<Buffer>(value) : *toBuffer(cx, value), bytes);
      return;
    case Form::StringHolder:
      copyWhatFits(*toBytes(cx, toString(cx, value)), bytes.first(bytes.size() - 1));
      return;
    case Form::Structure:
      break;
  }
  cx.checkNativeStack();
  if (!value.isObject()) {
    throwTypeError(cx, "A blobDescriptor describes an object, not %", value);
  }
  for (const DataField& field : layout.fields) {
    encode(cx, field.layout, getProperty(cx, value, field.key), bytes.first(field.layout.size));
    bytes = bytes.subspan(field.layout.size);
  }
}

}  // namespace

void addDataTypes(Context& cx, Object* global) {
  for (size_t i = 0; i < kTypes.size(); i++) {
    const NamedNumber constant = {kTypes[i].name, -1 - static_cast<double>(i)};
    addConstants(cx, global, {&constant, 1});
  }
  const PropertyKey key = cx.atoms.internStatic(cx, kOrderVariable);
  if (!hasProperty(cx, global, key)) {
    defineValue(cx, global, key, Value::boolean(std::endian::native == std::endian::big),
                kHiddenAttributes);
  }
}

DataLayout layoutOf(Context& cx, Value description) {
  return DescriptionReader(cx).read(description, 0);
}

Value decodeData(Context& cx, const DataLayout& layout, std::span<const uint8_t> bytes,
                 Value target) {
  // A setter could resize the buffer that they are in.
  const bool runsScript = layout.form == Form::Structure;
  return decode(cx, layout, runsScript ? Buffer::make(cx, bytes)->bytes() : bytes, target);
}

std::span<uint8_t> encodeData(Context& cx, const DataLayout& layout, Value value) {
  const std::span<uint8_t> bytes = Buffer::make(cx)->reserve(cx, 0, layout.size);
  encode(cx, layout, value, bytes);
  return bytes;
}

}  // namespace jse::libs
