#pragma once

// The methods of String.prototype that have files of their own, and what they all share.

#include <cstdint>

#include "runtime/core/builtin.h"
#include "support/inlining.h"

namespace jse::ecma {

String* coerceThisToString(Context& cx, const Arguments& args);

// `this` as a string. Null and undefined throw.
JSE_INLINE_FOR_SPEED String* thisString(Context& cx, const Arguments& args) {
  return args.thisValue().isString() ? args.thisValue().asString() : coerceThisToString(cx, args);
}

// Its variant is a LetterCase.
Value stringToCase(Context& cx, const Arguments& args);
Value stringLocaleCompare(Context& cx, const Arguments& args);

Value stringReplace(Context& cx, const Arguments& args);
Value stringSplit(Context& cx, const Arguments& args);

enum class HtmlMethod : uint8_t {
  Anchor,
  Big,
  Blink,
  Bold,
  Fixed,
  FontColor,
  FontSize,
  Italics,
  Link,
  Small,
  Strike,
  Sub,
  Sup,
};

// Its variant is an HtmlMethod.
Value stringToHtml(Context& cx, const Arguments& args);

}  // namespace jse::ecma
