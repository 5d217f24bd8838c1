#pragma once

#include <cstdint>
#include <span>

#include "runtime/core/builtin.h"
#include "runtime/core/object.h"
#include "support/assert.h"

namespace jse {

struct ImplicitScopes;
struct Security;

// A script function. Its `length`, `name` and `prototype` are made when they are first needed.
struct Closure : Object {
  static bool isKind(ObjectKind kind) { return kind == ObjectKind::Closure; }

  Closure(Shape* initialShape, FunctionCode* functionCode, Scope* outerScope)
      : Object(initialShape), code(functionCode), scope(outerScope) {}

  FunctionCode* code;
  Scope* scope;
  // What `new` starts from. It is forgotten whenever `prototype` is written.
  Shape* instanceShape = nullptr;
  const ImplicitScopes* implicitScopes = nullptr;
};

struct NativeFunction : Object {
  static bool isKind(ObjectKind kind) { return kind == ObjectKind::NativeFunction; }

  // `spec` is static, or at the start of a block of the collected heap.
  static NativeFunction* make(Context& cx, const BuiltinProperty& spec);

  NativeFunction(Shape* initialShape, const BuiltinProperty& description)
      : Object(initialShape), spec(&description) {}

  const BuiltinProperty* spec;
};

// It has no properties of its own until `bind` defines them.
struct BoundFunction : Object {
  static bool isKind(ObjectKind kind) { return kind == ObjectKind::BoundFunction; }

  static BoundFunction* make(Context& cx, Object* target, Value thisValue,
                             std::span<const Value> arguments);

  using Object::Object;

  Object* target = nullptr;
  Value thisValue = Value::undefined();
  std::span<const Value> arguments;
  Security* security = nullptr;  // that it was made under
};

bool isConstructor(Value value);

inline bool hasRole(Value value, NativeRole role) {
  const auto* native = as<NativeFunction>(value);
  return native != nullptr && native->spec->role == role;
}

template <typename Variant>
Variant Frame::variant() const {
  JSE_ASSERT(NativeFunction::isKind(callee->kind()));
  return static_cast<Variant>(static_cast<const NativeFunction*>(callee)->spec->variant);
}

}  // namespace jse
