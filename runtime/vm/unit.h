#pragma once

#include <cstdint>

#include "runtime/core/context.h"
#include "runtime/core/function.h"
#include "runtime/vm/origin.h"
#include "tokfmt/reader.h"

namespace jse {

enum class TokenStorage : uint8_t {
  InPlace,  // the bytes stay as they are for as long as the context lives
  Copy,
};

// A loaded token file. It takes memory only for what is used of it.
class Unit {
 public:
  static Unit* load(Context& cx, tokfmt::Bytes tokens, TokenStorage storage);

  Unit(const uint8_t* start, TokenStorage storage) : file_(start), storage_(storage) {}

  const tokfmt::TokenFile& file() const { return file_; }

  String* atom(Context& cx, tokfmt::StringIndex index) const;
  PropertyKey key(Context& cx, tokfmt::StringIndex index) const {
    return PropertyKey::fromString(cx, atom(cx, index));
  }
  FunctionCode* function(Context& cx, tokfmt::FunctionIndex index);
  // In no order, and with nulls among them.
  std::span<FunctionCode* const> loadedFunctions() const { return {functions_, functionCapacity_}; }

  Origin origin;  // it must be set before any function is asked for

 private:
  FunctionCode** bucketFor(tokfmt::FunctionIndex index) const;
  void growFunctions(Context& cx);

  tokfmt::TokenFile file_;
  TokenStorage storage_;
  // An open hash table of the functions that have had a closure.
  FunctionCode** functions_ = nullptr;
  uint32_t functionCapacity_ = 0;
  uint32_t functionCount_ = 0;
};

}  // namespace jse
