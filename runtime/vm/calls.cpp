#include "runtime/vm/calls.h"

#include <algorithm>

#include "runtime/core/array.h"
#include "runtime/core/conversions.h"
#include "runtime/core/properties.h"
#include "runtime/core/vm_hooks.h"
#include "runtime/vm/callee_name.h"
#include "runtime/vm/dialect_hooks.h"
#include "support/assert.h"

namespace jse {
namespace {

using tokfmt::FunctionFlag;

constexpr uint64_t kMostAppliedArguments = 500'000;

// Pushes a call that returns where Context::frame would have. The old frame is left where it is, so
// its arguments can still be read.
Frame* replaceCall(Context& cx, Value callee, Value thisValue, uint32_t argumentCount) {
  const Frame* old = cx.frame;
  Frame* frame = pushCall(cx, callee, thisValue, argumentCount, old->flags);
  frame->caller = old->caller;
  frame->resultRegister = old->resultRegister;
  return frame;
}

void unwrapBound(Context& cx, const Frame& call) {
  JSE_ASSERT(BoundFunction::isKind(call.callee->kind()));
  const auto* bound = static_cast<const BoundFunction*>(call.callee);
  const auto count = static_cast<uint32_t>(bound->arguments.size()) + call.count();
  const Value thisValue = call.isConstruct() ? Value::undefined() : bound->thisValue;
  Frame* frame = replaceCall(cx, bound->target, thisValue, count);
  std::ranges::copy(call.from(0), std::ranges::copy(bound->arguments, frame->registers() + 1).out);
}

void unwrapCall(Context& cx, const Frame& call) {
  const std::span<const Value> arguments = call.from(1);
  Frame* frame =
      replaceCall(cx, call.thisValue(), call[0], static_cast<uint32_t>(arguments.size()));
  std::ranges::copy(arguments, frame->registers() + 1);
}

void unwrapApply(Context& cx, const Frame& call) {
  const Value list = call[1];
  if (!isCallable(call.thisValue())) {
    throwNotCallable(cx, call.thisValue(), false);
  }
  if (!list.isNullish() && !list.isObject()) {
    throwTypeError(cx, "The arguments for apply must be in an object, not %", list);
  }
  const uint64_t count = list.isObject() ? lengthOf(cx, list.asObject()) : 0;
  if (count > kMostAppliedArguments) {
    throwRangeError(cx, "Too many arguments for apply");
  }
  Frame* frame = replaceCall(cx, call.thisValue(), call[0], static_cast<uint32_t>(count));
  const auto* indexed = as<IndexedObject>(list);
  for (uint32_t i = 0; i < count; i++) {
    const Value element = indexed != nullptr ? indexed->elements.at(i) : Value::hole();
    frame->registers()[1 + i] =
        element.isHole() ? getProperty(cx, list, PropertyKey::index(i)) : element;
  }
}

void prepare(Context& cx, Frame* frame) {
  JSE_ASSERT(frame == cx.frame && frame->code == nullptr);
  auto* closure = static_cast<Closure*>(frame->callee);
  FunctionCode* code = closure->code;
  Value thisValue = frame->thisValue();
  if (frame->isConstruct()) {
    Shape* shape = instanceShapeOf(cx, closure);
    shape->noteConstruction();
    thisValue = Object::make(cx, shape);
    if (involvesExotic(cx, shape)) [[unlikely]] {
      dialect::noteNewPrototype(cx, thisValue.asObject());
    }
  } else if (code->has(FunctionFlag::CoercesThis)) {
    thisValue = coerceThis(cx, *code, thisValue);
  }

  const uint32_t count = frame->count();
  const uint32_t passed = std::min<uint32_t>(count, code->parameterCount);
  const uint32_t kept = code->has(FunctionFlag::KeepsArguments) ? count : 0;
  auto* base = reinterpret_cast<Value*>(frame);
  const StackSpace space = reserveStack(cx, {base, frame->limit},
                                        size_t{kept} + kFrameSlots + code->frameSize + kClearBlock);
  if (kept != 0 || space.base != base) {
    const Frame header = *frame;
    const Value* arguments = frame->registers() + 1;
    if (kept != 0) {
      std::copy_n(arguments, kept, space.base);
      arguments = space.base;
    }
    frame = new (space.base + kept) Frame(header);
    frame->limit = space.limit;
    std::copy_n(arguments, passed, frame->registers() + 1);
    cx.frame = frame;
  }
  frame->code = code;
  frame->pc = code->start;
  frame->registers()[0] = thisValue;
  std::fill_n(frame->registers() + 1 + passed, code->parameterCount - passed, Value::undefined());
}

Value callWith(Context& cx, Value callee, Value thisValue, std::span<const Value> arguments,
               Flags<FrameFlag> flags) {
  Frame* frame = pushCall(cx, callee, thisValue, static_cast<uint32_t>(arguments.size()), flags);
  for (size_t i = 0; i < arguments.size(); i++) {
    frame->registers()[1 + i] = arguments[i];
  }
  return finishCall(cx);
}

}  // namespace

void throwNotCallable(Context& cx, Value callee, bool isConstruct) {
  String* name =
      tuning::kDetailedErrors && cx.frame != nullptr ? calleeName(cx, *cx.frame) : nullptr;
  throwTypeError(cx, isConstruct ? "% is not a constructor" : "% is not a function",
                 name != nullptr ? name : callee);
}

void checkCallee(Context& cx, Value callee, bool isConstruct) {
  if (!(isConstruct ? isConstructor(callee) : isCallable(callee)) &&
      !(dialect::interceptsCalls(cx) && dialect::hasCallHook(cx, callee, isConstruct))) {
    throwNotCallable(cx, callee, isConstruct);
  }
}

Frame* pushCall(Context& cx, Value callee, Value thisValue, uint32_t argumentCount,
                Flags<FrameFlag> flags) {
  checkCallee(cx, callee, flags.has(FrameFlag::Construct));
  Frame* caller = cx.frame;
  StackSpace space =
      caller != nullptr ? StackSpace{endOf(*caller), caller->limit} : firstStackSpace(cx);
  const size_t slots = size_t{kFrameSlots} + 1 + argumentCount;
  if (slots > static_cast<size_t>(space.limit - space.base)) {
    space = reserveStack(cx, space, slots);
  }
  auto* frame = new (space.base)
      Frame{caller, space.limit, callee.asObject(), nullptr, nullptr, argumentCount, 0, flags};
  frame->registers()[0] = thisValue;
  cx.frame = frame;
  return frame;
}

Value beginCall(Context& cx) {
  while (true) {
    Frame* frame = cx.frame;
    if (dialect::interceptsCalls(cx)) [[unlikely]] {
      if (const Value result = dialect::interceptCall(cx, *frame); !result.isHole()) {
        cx.frame = frame->caller;
        return result;
      }
    }
    if (frame->callee->kind() == ObjectKind::Closure) {
      prepare(cx, frame);
      return Value::hole();
    }
    const auto* native = as<NativeFunction>(frame->callee);
    if (native == nullptr) {
      unwrapBound(cx, *frame);
    } else if (native->spec->role == NativeRole::FunctionCall) {
      unwrapCall(cx, *frame);
    } else if (native->spec->role == NativeRole::FunctionApply) {
      unwrapApply(cx, *frame);
    } else {
      const Value result = native->spec->payload.code(cx, *frame);
      // A hole would say that a script function is ready to run.
      JSE_ASSERT(!result.isHole());
      cx.frame = frame->caller;
      return result;
    }
  }
}

Value finishCall(Context& cx) {
  cx.checkNativeStack();
  const Value nativeResult = beginCall(cx);
  if (!nativeResult.isHole()) {
    return nativeResult;
  }
  Frame* frame = cx.frame;
  // Compiled code does not look, if all its calls go through C++.
  cx.checkInterrupt();
  const Value returned = frame->code->entry(cx, frame);
  cx.frame = frame->caller;
  return resultOfReturn(*frame, returned);
}

Value coerceThis(Context& cx, const FunctionCode& callee, Value thisValue) {
  return thisValue.isNullish() ? callee.globalObject(cx) : toObject(cx, thisValue);
}

Shape* instanceShapeOf(Context& cx, Closure* constructor) {
  if (constructor->instanceShape == nullptr) {
    const Value prototype = getProperty(cx, constructor, names::prototype());
    if (!prototype.isObject()) {
      return Object::make(cx)->shape;
    }
    // With a shape at hand, no construction would look for a hook.
    if (involvesExotic(cx, constructor) || involvesExotic(cx, prototype)) {
      return Object::make(cx, prototype.asObject())->shape;
    }
    constructor->instanceShape = Shape::rootForConstructor(cx, prototype.asObject());
  }
  return constructor->instanceShape;
}

Value call(Context& cx, Value callee, Value thisValue, std::span<const Value> arguments) {
  return callWith(cx, callee, thisValue, arguments, {});
}

Object* construct(Context& cx, Value callee, std::span<const Value> arguments) {
  return callWith(cx, callee, Value::undefined(), arguments, FrameFlag::Construct).asObject();
}

}  // namespace jse
