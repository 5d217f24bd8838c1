// SElib.dynamicLink: from a script's arguments to a C function's, and back.

#include <bit>
#include <cstring>

#include "runtime/core/array.h"
#include "runtime/core/conversions.h"
#include "runtime/core/properties.h"
#include "runtime/dialects/scriptease/core/buffer.h"
#include "runtime/dialects/scriptease/libs/data_layout.h"
#include "runtime/dialects/scriptease/libs/selib/foreign_call.h"
#include "runtime/dialects/scriptease/libs/selib/parts.h"

namespace jse::libs {
namespace {

// All mean the system's one convention. A script may leave it out, so they are numbers that no
// argument is likely to be.
constexpr auto kConventions = std::to_array<NamedNumber>({
    {"CDECL", -0x5E00000001},
    {"STDCALL", -0x5E00000002},
    {"PASCAL", -0x5E00000003},
});

bool isConvention(Value value) {
  return value.isNumber() &&
         std::ranges::count(kConventions, value.asNumber(), &NamedNumber::value) != 0;
}

ForeignValue typeNamed(Context& cx, Value type) {
  const DataLayout layout = layoutOf(cx, type);
  if (layout.form != DataLayout::Form::Number || !std::has_single_bit(layout.size)) {
    throwTypeError(cx, "dynamicLink: % is not one of the types that C has", type);
  }
  return {layout.numberKind, layout.size};
}

// An argument that is passed as an address.
struct Pointee {
  uint32_t position;
  const Buffer* buffer;
  // If the bytes are to be read back afterwards.
  std::optional<DataLayout> layout{};
  Value variable = Value::undefined();
  Value present = Value::undefined();
};

class ArgumentList {
 public:
  ArgumentList(Context& cx, ForeignValue result) : cx_(cx), result_(result) {}

  // Takes what stands for one argument off the start of `rest`.
  void take(std::span<const Value>& rest) {
    const Value variable = takeFirst(rest);
    const Value value = valueOrUndefined(cx_, variable);
    if (value.isUndefined()) {
      // It has room for a pointer too, in case the function writes one.
      const DataLayout layout = {.form = DataLayout::Form::Number,
                                 .numberKind = NumberKind::Signed,
                                 .size = sizeof(int32_t)};
      const std::array<uint8_t, sizeof(uint64_t)> zeros{};
      addPointee({values_.size(), Buffer::make(cx_, zeros), layout, variable});
    } else if (value.isString() || as<Buffer>(value) != nullptr) {
      addPointee({values_.size(), value.isString() ? toBytes(cx_, value) : as<Buffer>(value)});
    } else if (as<Array>(value) != nullptr) {
      const ForeignValue type = typeNamed(cx_, getProperty(cx_, value, PropertyKey::index(0)));
      addNumber(type, toNumber(cx_, getProperty(cx_, value, PropertyKey::index(1))));
    } else if (value.isObject()) {
      takeStructure(value, rest);
    } else {
      const double number = toNumber(cx_, value);
      addNumber(value.isNumber() ? typeFor(number) : kWord, number);
    }
  }

  double call(platform::AnyFunction function) {
    // Until now, script code could have moved a buffer's bytes.
    for (const Pointee& each : pointees_) {
      const auto address = reinterpret_cast<uintptr_t>(each.buffer->bytes().data());
      std::memcpy(values_[each.position].storage.data(), &address, sizeof address);
    }
    const double result = callForeign(cx_, function, values_.span(), result_);
    for (const Pointee& each : pointees_) {
      if (each.layout) {
        const std::span<const uint8_t> bytes = each.buffer->bytes().first(each.layout->size);
        assignArgument(cx_, each.variable, decodeData(cx_, *each.layout, bytes, each.present));
      }
    }
    return result;
  }

 private:
  static constexpr ForeignValue kWord = {NumberKind::Signed, sizeof(uintptr_t)};

  static Value takeFirst(std::span<const Value>& rest) {
    return std::exchange(rest, rest.subspan(1)).front();
  }

  // A script cannot tell 2 from 2.0, but a function that gives a float mostly takes them.
  ForeignValue typeFor(double number) const {
    if (result_.kind == NumberKind::Float) {
      return result_;
    }
    return number == std::trunc(number) ? kWord : ForeignValue{NumberKind::Float, sizeof(double)};
  }

  void takeStructure(Value descriptor, std::span<const Value>& rest) {
    const DataLayout layout = layoutOf(cx_, descriptor);
    if (rest.empty()) {
      throwTypeError(cx_, "dynamicLink: a blobDescriptor needs a variable after it");
    }
    const Value variable = takeFirst(rest);
    const Value present = valueOrUndefined(cx_, variable);
    const Buffer* buffer = Buffer::make(cx_, encodeData(cx_, layout, present));
    addPointee({values_.size(), buffer, layout, variable, present});
  }

  void addNumber(ForeignValue value, double number) {
    if (values_.size() == kMostForeignArguments) {
      throwRangeError(cx_, "dynamicLink cannot pass more than 32 arguments");
    }
    packNumber(number, value.bytes(), value.kind, std::endian::native);
    values_.push(cx_.heap, value);
  }

  void addPointee(const Pointee& pointee) {
    pointees_.push(cx_.heap, pointee);
    addNumber(kWord, 0);
  }

  Context& cx_;
  ForeignValue result_;
  HeapVector<ForeignValue> values_;
  HeapVector<Pointee> pointees_;
};

Value dynamicLink(Context& cx, const Arguments& args) {
  const char* library = args[0].isNull() ? nullptr : systemText(cx, args[0]);
  const platform::AnyFunction function = findForeignFunction(cx, library, systemText(cx, args[1]));
  ForeignValue result = {NumberKind::Signed, sizeof(int32_t)};
  std::span<const Value> rest = args.from(2);
  if (isConvention(valueOrUndefined(cx, args[2]))) {
    rest = args.from(3);
  } else if (isConvention(valueOrUndefined(cx, args[3]))) {
    result = typeNamed(cx, valueOrUndefined(cx, args[2]));
    rest = args.from(4);
  }
  ArgumentList arguments(cx, result);
  while (!rest.empty()) {
    arguments.take(rest);
  }
  return Value::number(arguments.call(function));
}

constexpr auto kDynamicLinkFunctions =
    builtIn("SELIB", std::array{insecure("dynamicLink", dynamicLink, 2).byReferenceFrom(2)});

}  // namespace

void addDynamicLink(Context& cx, Object* global, const Selection& chosen) {
  if (addToLibrary(cx, global, "SElib", kDynamicLinkFunctions.span(), chosen)) {
    addConstants(cx, global, kConventions);
    addDataTypes(cx, global);
  }
}

}  // namespace jse::libs
