#pragma once

// The values that Blob and SElib pack and unpack. Their description tells what the values of a
// script do not: which number is a float, and which array is bytes and not text. Both can throw.

#include "runtime/dialects/scriptease/libs/data_layout.h"

namespace jse::cmm {

Value toDescribed(Context& cx, const libs::DataLayout& layout, Value value);
Value fromDescribed(Context& cx, const libs::DataLayout& layout, Value value);

}  // namespace jse::cmm
