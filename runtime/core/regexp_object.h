#pragma once

#include "runtime/core/object.h"

namespace jse {

// A pattern and its flags, ready to match. The objects made by one literal share it.
struct CompiledRegExp;

// Throws a SyntaxError for a bad pattern or bad flags.
CompiledRegExp* compileRegExp(Context& cx, String* pattern, String* flags);

struct RegExpObject : Object {
  static bool isKind(ObjectKind kind) { return kind == ObjectKind::RegExp; }

  static RegExpObject* make(Context& cx, CompiledRegExp* compiled);

  using Object::Object;

  CompiledRegExp* compiled = nullptr;
};

}  // namespace jse
