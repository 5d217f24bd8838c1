#include "runtime/vm/unit.h"

#include <algorithm>

#include "runtime/core/text_copy.h"
#include "runtime/vm/function_code.h"

namespace jse {

Unit* Unit::load(Context& cx, tokfmt::Bytes tokens, TokenStorage storage) {
  const uint8_t* start = tokens.data();
  if (storage == TokenStorage::Copy) {
    auto* copy = cx.heap.makeDataArray<uint8_t>(tokens.size());
    std::ranges::copy(tokens, copy);
    start = copy;
  }
  auto* unit = cx.heap.make<Unit>(start, storage);
  if (tuning::kCaches) {
    cx.units.insert(cx.heap, reinterpret_cast<std::byte*>(unit), WeakHashTable::hashOfAddress);
  }
  return unit;
}

String* Unit::atom(Context& cx, tokfmt::StringIndex index) const {
  const std::string_view bytes = file_.string(index);
  if (bytes.size() > String::kMaxLength || !isAscii(bytes)) {
    return cx.atoms.intern(cx, String::fromUtf8(cx, bytes));
  }
  return storage_ == TokenStorage::InPlace ? cx.atoms.internStatic(cx, bytes)
                                           : cx.atoms.intern(cx, TextView(bytes));
}

FunctionCode** Unit::bucketFor(tokfmt::FunctionIndex index) const {
  const uint32_t mask = functionCapacity_ - 1;
  uint32_t i = (static_cast<uint32_t>(index) * 0x9E3779B1 >> 7) & mask;
  while (functions_[i] != nullptr && functions_[i]->index != index) {
    i = (i + 1) & mask;
  }
  return &functions_[i];
}

void Unit::growFunctions(Context& cx) {
  const std::span old(functions_, functionCapacity_);
  const uint32_t capacity = std::max<uint32_t>(2 * functionCapacity_, 4);
  functions_ = cx.heap.makeArray<FunctionCode*>(capacity);
  functionCapacity_ = capacity;
  for (FunctionCode* code : old) {
    if (code != nullptr) {
      *bucketFor(code->index) = code;
    }
  }
}

FunctionCode* Unit::function(Context& cx, tokfmt::FunctionIndex index) {
  if (functionCount_ >= functionCapacity_ / 4 * 3) {
    growFunctions(cx);
  }
  FunctionCode** bucket = bucketFor(index);
  if (*bucket == nullptr) {
    *bucket = cx.heap.make<FunctionCode>(*this, index);
    functionCount_++;
  }
  return *bucket;
}

}  // namespace jse
