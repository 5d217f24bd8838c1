#pragma once

// The global functions that write and read percent escapes.

#include "runtime/core/builtin.h"

namespace jse::ecma {

enum class Escaping : uint8_t {
  Uri,           // encodeURI and decodeURI
  UriComponent,  // encodeURIComponent and decodeURIComponent
  Legacy,        // escape and unescape
};

// The variant is an Escaping.
Value percentEncode(Context& cx, const Arguments& args);
Value percentDecode(Context& cx, const Arguments& args);

}  // namespace jse::ecma
