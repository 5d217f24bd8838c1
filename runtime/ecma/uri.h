#pragma once

// The global functions that write and read percent escapes.

#include "runtime/core/builtin.h"

namespace jse::ecma {

Value encodeUri(Context& cx, const Arguments& args);
Value encodeUriComponent(Context& cx, const Arguments& args);
Value decodeUri(Context& cx, const Arguments& args);
Value decodeUriComponent(Context& cx, const Arguments& args);
Value escape(Context& cx, const Arguments& args);
Value unescape(Context& cx, const Arguments& args);

}  // namespace jse::ecma
