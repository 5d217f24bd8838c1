#include "runtime/dialects/scriptease/libs/clib/argument_lists.h"

#include <algorithm>

#include "runtime/dialects/scriptease/libs/clib/arguments.h"
#include "runtime/dialects/scriptease/libs/clib/tables.h"
#include "runtime/dialects/scriptease/vm/variables.h"
#include "runtime/vm/calls.h"
#include "runtime/vm/running_code.h"

namespace jse::libs::clib {
namespace {

Value doNothing(Context& /*cx*/, const Arguments& /*args*/) {
  return Value::undefined();
}

Value refuseCall(Context& cx, const Arguments& /*args*/) {
  throwTypeError(cx, "A va_list is for va_arg, and cannot be called");
}

// To a script it is a native function, which is the kind of object that can hold hidden data. It
// has its own copy of the arguments, so it may outlive their call.
struct ArgumentList : BuiltinProperty {
  ArgumentList() : BuiltinProperty(builtin::method("va_list", refuseCall, 0)) {}

  std::span<const Value> rest() const { return values.span().subspan(taken); }

  HeapVector<Value> values;
  mutable uint32_t taken = 0;
};

const ArgumentList& listOf(Context& cx, const Arguments& args, uint32_t index) {
  const auto* function = as<NativeFunction>(args[index]);
  if (function == nullptr || function->spec->payload.code != refuseCall) {
    ecma::throwWrongValue(cx, args, "a list from va_start", args[index]);
  }
  return *static_cast<const ArgumentList*>(function->spec);
}

// The compiler has the functions of a script keep their arguments if it names va_start or va_arg.
const Frame& callingFunction(Context& cx) {
  const Frame* frame = scriptFrameFrom(cx.frame);
  if (frame == nullptr || !frame->code->has(Trait::Dialect) ||
      !frame->code->has(tokfmt::FunctionFlag::KeepsArguments)) {
    throwTypeError(cx, "va_start and va_arg must be called by name from a ScriptEase function");
  }
  return *frame;
}

// (&list [, lastNamedParameter])
Value start(Context& cx, const Arguments& args) {
  const Frame& caller = callingFunction(cx);
  std::span<const Value> values = keptArguments(caller);
  if (args.count() > 1) {
    auto* variable = as<Reference>(args[1]);
    const std::optional<uint32_t> position =
        variable != nullptr ? scriptease::findParameter(caller, *variable) : std::nullopt;
    if (!position) {
      throwTypeError(cx, "va_start: the second argument must be a parameter of the function");
    }
    values = values.subspan(std::min<size_t>(*position + 1, values.size()));
  }
  auto* list = cx.heap.make<ArgumentList>();
  for (const Value value : values) {
    list->values.push(cx.heap, value);
  }
  if (!assign(cx, args[0], NativeFunction::make(cx, *list))) {
    throwNotVariable(cx, args, args[0]);
  }
  return Value::uint32(list->values.size());
}

Value valueAt(Context& cx, std::span<const Value> values, uint32_t offset) {
  if (offset >= values.size()) {
    throwError(cx, ErrorType::Range, "va_arg: there is no argument at offset %",
               {Value::uint32(offset)});
  }
  return pointerOrValue(cx, values[offset]);
}

// (), (offset), (list) or (list, offset)
Value argument(Context& cx, const Arguments& args) {
  if (args.count() == 0) {
    return Value::uint32(callingFunction(cx).count());
  }
  if (args[0].isNumber()) {
    return valueAt(cx, keptArguments(callingFunction(cx)), countArgument(cx, args, 0));
  }
  const ArgumentList& list = listOf(cx, args, 0);
  if (args.count() > 1) {
    const uint32_t offset = countArgument(cx, args, 1);
    return valueAt(cx, list.rest(), offset);
  }
  const std::span<const Value> rest = list.rest();
  list.taken += rest.empty() ? 0 : 1;
  return valueAt(cx, rest, 0);
}

constexpr std::array kAllArgumentListsFunctions = {
    secure("va_start", start, 1).byReferenceFrom(0),
    secure("va_arg", argument, 0),
    secure("va_end", doNothing, 0),
};
constexpr auto kArgumentListsFunctions = builtIn("CLIB", kAllArgumentListsFunctions);

}  // namespace

std::span<const Value> listArgument(Context& cx, const Arguments& args, uint32_t index) {
  return listOf(cx, args, index).rest();
}

Functions argumentListFunctions() {
  return kArgumentListsFunctions.span();
}

}  // namespace jse::libs::clib
