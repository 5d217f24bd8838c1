#include "runtime/vm/arguments.h"

#include <algorithm>

#include "runtime/core/array.h"
#include "runtime/vm/dialect_hooks.h"
#include "runtime/vm/function_code.h"

namespace jse {
namespace {

constexpr uint32_t kSlotCount = 2;  // length and callee

Shape* argumentsShape(Context& cx, ObjectKind kind, bool isStrict) {
  Shape*& sloppy = kind == ObjectKind::Arguments ? cx.shapes.arguments : cx.shapes.mappedArguments;
  Shape*& shape = isStrict ? cx.shapes.strictArguments : sloppy;
  if (shape == nullptr) {
    shape =
        Shape::root(cx, kind, cx.intrinsic(Intrinsic::ObjectPrototype), kSlotCount)
            ->withProperty(cx, names::length(), kHiddenAttributes)
            ->withProperty(cx, names::callee(), isStrict ? Attribute::Accessor : kHiddenAttributes);
  }
  return shape;
}

}  // namespace

Object* makeArguments(Context& cx, Closure* callee, std::span<const Value> values, Scope* scope) {
  const bool isStrict = callee->code->isStrict();
  const bool isMapped = scope != nullptr && !isStrict;
  const auto count = static_cast<uint32_t>(values.size());
  Shape* shape =
      argumentsShape(cx, isMapped ? ObjectKind::MappedArguments : ObjectKind::Arguments, isStrict);
  Value calleeValue = callee;
  if (isStrict) {
    const Value thrower = cx.intrinsic(Intrinsic::ThrowTypeError);
    calleeValue = Value::internal(cx.heap.make<AccessorPair>(AccessorPair{thrower, thrower}));
  }

  // One block holds the object, its slots and its elements.
  std::byte* block =
      cx.heap.allocate(sizeof(MappedArguments) + (kSlotCount + count) * sizeof(Value));
  auto* arguments = new (block) MappedArguments(shape);
  arguments->slots = reinterpret_cast<Value*>(arguments + 1);
  arguments->slots[0] = Value::uint32(count);
  arguments->slots[1] = calleeValue;
  Value* elements = count != 0 ? arguments->slots + kSlotCount : nullptr;
  arguments->elements = {elements, count, count};
  std::ranges::copy(values, elements);
  if (callee->code->has(Trait::TakesReferences)) {
    for (Value& element : std::span(elements, count)) {
      element = dialect::valueOfParameter(cx, element);
    }
  }
  if (isMapped) {
    arguments->scope = scope;
    std::fill_n(elements, std::min<uint32_t>(count, callee->code->parameterCount),
                MappedArguments::alias());
  }
  return arguments;
}

}  // namespace jse
