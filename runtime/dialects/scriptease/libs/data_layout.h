#pragma once

// How values lie in files and memory. A script describes that with a type such as UWORD16, a count
// of bytes, or a blobDescriptor, whose members are descriptions too. All of it can throw.

#include <bit>
#include <cstdint>
#include <span>

#include "runtime/core/context.h"
#include "runtime/core/property_key.h"
#include "runtime/dialects/scriptease/libs/packed_number.h"

namespace jse::libs {

struct DataField;

// A description as it was when it was read: no script can change this.
struct DataLayout {
  enum class Form : uint8_t { Number, Bytes, StringHolder, Structure };

  Form form = Form::Bytes;
  NumberKind numberKind = NumberKind::Unsigned;
  std::endian order = std::endian::native;
  uint32_t size = 0;  // in bytes, and at most Buffer::kMaxSize
  HeapVector<DataField> fields{};
};

struct DataField {
  PropertyKey key;
  DataLayout layout;
};

constexpr Value kByteType = Value::int32(-1);  // UWORD8

// UWORD8 and the other types, and `_BigEndianMode`.
void addDataTypes(Context& cx, Object* global);

// In the byte order that the running script's `_BigEndianMode` asks for. It can run script code.
DataLayout layoutOf(Context& cx, Value description);

// `bytes` has the layout's size, and is read before any script code runs. A count of bytes gives a
// buffer. A structure goes into `target` if that is an object, and else into a new one; a count
// there gives a string without the NULs at its end, unless the member is a buffer already.
Value decodeData(Context& cx, const DataLayout& layout, std::span<const uint8_t> bytes,
                 Value target = Value::undefined());

// New bytes in the collected heap, of the layout's size. What the value lacks is zero. It can run
// script code.
std::span<uint8_t> encodeData(Context& cx, const DataLayout& layout, Value value);

}  // namespace jse::libs
