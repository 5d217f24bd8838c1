#pragma once

#include <cstdint>
#include <span>

#include "runtime/core/array.h"
#include "runtime/vm/function_code.h"

namespace jse {

// An object or array template, decoded. Item i is slot i of the object, or element i of the array.
struct LiteralTemplate {
  std::span<const Value> values;        // undefined where a register goes
  const uint32_t* positions = nullptr;  // of the item that each register fills
  Shape* shape = nullptr;               // of an object, unless it is too large to share one
  const PropertyKey* keys = nullptr;    // of an object
};

const LiteralTemplate& objectTemplateAt(Context& cx, const FunctionCode& code, uint32_t site);
const LiteralTemplate& arrayTemplateAt(Context& cx, const FunctionCode& code, uint32_t site);

// The caller goes on to fill in the registers.
Object* instantiateObject(Context& cx, const LiteralTemplate& literal);

}  // namespace jse
