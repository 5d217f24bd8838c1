// The host's calls of functions, and the stacks that hold their arguments.

#include "runtime/api/boundary.h"
#include "runtime/core/dynamic_object.h"
#include "runtime/vm/calls.h"
#include "runtime/vm/scriptease/operations.h"

namespace jse::api {

struct CallStack {
  enum class Role : uint8_t { Borrowed, Owned, Result };

  struct Item {
    jseVariable handle;
    Role role;
  };

  HeapVector<Item> items;
  uint32_t argumentCount = 0;
  CallStack* nextSpare = nullptr;
};

}  // namespace jse::api

using namespace jse;
using namespace jse::api;

namespace {

using Role = CallStack::Role;

Variable* findHolder(const ApiCall& call, jseStack handle) {
  Variable* holder = call.isValid()
                         ? call.host().variables.findStack(reinterpret_cast<uintptr_t>(handle))
                         : nullptr;
  call.require(holder != nullptr, handle == nullptr
                                      ? "the stack is NULL"
                                      : "the stack has ended, or is not of this context");
  return holder;
}

CallStack* findStack(const ApiCall& call, jseStack handle) {
  const Variable* holder = findHolder(call, handle);
  return holder != nullptr ? holder->own.asInternal<CallStack>() : nullptr;
}

bool push(const ApiCall& call, CallStack& stack, CallStack::Item item) {
  const auto add = [&] { stack.items.push(call.cx().heap, item); };
  if (!stack.items.isFull()) {
    add();
  } else if (!call.run(add)) {
    return false;
  }
  stack.argumentCount += item.role != Role::Result ? 1 : 0;
  return true;
}

bool areArgumentsAlive(const ApiCall& call, const CallStack& stack) {
  return std::ranges::all_of(stack.items, [&](const CallStack::Item& item) {
    return item.role == Role::Result || call.find(item.handle) != nullptr;
  });
}

// Reading one may run code that changes the stack, or ends the others.
void passArguments(HostState& host, const CallStack& stack, Frame& frame) {
  Context& cx = host.cx;
  const bool byReference = options::kScriptEase && scriptease::takesReferences(frame.callee);
  const std::span<Value> arguments(frame.registers() + 1, frame.count());
  size_t count = 0;
  for (const CallStack::Item& item : stack.items) {
    if (item.role != Role::Result) {
      Value& place = *host.variables.find(item.handle)->place;
      if (byReference && as<Reference>(place) == nullptr) {
        place = cx.heap.make<CellReference>(cx, place);
      }
      arguments[count++] = place;
    }
  }
  for (Value& argument : byReference ? std::span<Value>() : arguments) {
    argument = dereference(cx, argument);
  }
}

bool canBeCalled(Context& cx, Value callee, bool isConstruct) {
  return isCallable(callee) ||
         (options::kDynamicObjects && dynamic::findCallHook(cx, callee, isConstruct) != nullptr);
}

jseVariable keepResult(const ApiCall& call, jseStack stackHandle, Value value) {
  // The function may have destroyed the stack.
  const Variable* holder =
      call.host().variables.findStack(reinterpret_cast<uintptr_t>(stackHandle));
  jseVariable result = call.create(value, holder != nullptr ? Lifetime::Owned : Lifetime::Lent);
  if (holder != nullptr && result != nullptr) {
    push(call, *holder->own.asInternal<CallStack>(), {result, Role::Result});
  }
  return result;
}

bool callFunction(const ApiCall& call, jseVariable function, jseStack stackHandle,
                  jseVariable* returnVar, jseVariable thisVar, uint flags) {
  const bool isConstruct = (flags & JSE_FUNC_CONSTRUCT) != 0;
  const bool trapsErrors = (flags & JSE_FUNC_TRAP_ERRORS) != 0;
  if (returnVar != nullptr) {
    *returnVar = nullptr;
  }
  const Value callee = call.checkParameters() ? call.read(function) : Value::hole();
  const Value thisValue =
      thisVar != nullptr && !isConstruct ? call.read(thisVar) : Value::undefined();
  if (callee.isHole() || thisValue.isHole() ||
      !call.require((flags & ~(JSE_FUNC_CONSTRUCT | JSE_FUNC_TRAP_ERRORS)) == 0, "unknown flag") ||
      !call.require(callee.isObject(), "the variable is not a function")) {
    return false;
  }
  const CallStack* stack = stackHandle != nullptr ? findStack(call, stackHandle) : nullptr;
  if (stackHandle != nullptr && (stack == nullptr || !areArgumentsAlive(call, *stack))) {
    return false;
  }

  HostState& host = call.host();
  Context& cx = host.cx;
  Outcome outcome = {false, Value::hole()};
  startAfresh(host);
  const bool hasReturned = attemptScript(host, trapsErrors, [&] {
    if (!call.require(canBeCalled(cx, callee, isConstruct), "the variable is not a function")) {
      return;
    }
    const auto* closure = as<Closure>(callee);
    const bool usesGlobal = thisVar == nullptr && !isConstruct;
    const Origin origin = closure != nullptr ? closure->code->unit->origin : call.globals();
    Frame* frame = pushCall(cx, callee, usesGlobal ? origin.globalObject(cx) : thisValue,
                            stack != nullptr ? stack->argumentCount : 0,
                            isConstruct ? FrameFlag::Construct : Flags<FrameFlag>());
    if (stack != nullptr) {
      passArguments(host, *stack, *frame);
    }
    outcome = {true, finishCall(cx)};
  });
  if (!hasReturned) {
    // It is the script, and not only this call, that has asked to end.
    if (cx.ending == Ending::Exit) {
      outcome = {true, cx.exception};
      raiseException(host);
    } else {
      outcome = outcomeOfThrow(host, trapsErrors);
    }
  }
  if (returnVar != nullptr) {
    *returnVar = keepResult(call, stackHandle, outcome.value);
  }
  return outcome.hasSucceeded;
}

}  // namespace

jseStack jseCreateStack(jseContext jsecontext) {
  const ApiCall call(jsecontext, __func__);
  if (!call.isValid()) {
    return nullptr;
  }
  CallStack*& spare = call.host().spareStacks;
  if (spare == nullptr && !call.run([&] { spare = call.cx().heap.make<CallStack>(); })) {
    return nullptr;
  }
  return call.create(Value::internal(std::exchange(spare, spare->nextSpare)), Lifetime::Stack);
}

void jseDestroyStack(jseContext jsecontext, jseStack stack) {
  const ApiCall call(jsecontext, __func__);
  Variable* holder = findHolder(call, stack);
  if (holder == nullptr) {
    return;
  }
  HostState& host = call.host();
  auto* ended = holder->own.asInternal<CallStack>();
  host.variables.release(*holder);
  for (const CallStack::Item& item : ended->items) {
    Variable* variable = item.role != Role::Borrowed ? host.variables.find(item.handle) : nullptr;
    if (variable != nullptr && variable->lifetime == Lifetime::Owned) {
      call.destroy(*variable);
    }
  }
  ended->items.truncate(0);
  ended->argumentCount = 0;
  ended->nextSpare = std::exchange(host.spareStacks, ended);
}

void jsePush(jseContext jsecontext, jseStack stack, jseVariable variable,
             jsebool destroyWhenFinished) {
  const ApiCall call(jsecontext, __func__);
  CallStack* found = findStack(call, stack);
  if (found != nullptr && call.find(variable) != nullptr) {
    push(call, *found, {variable, destroyWhenFinished != False ? Role::Owned : Role::Borrowed});
  }
}

jseVariable jsePop(jseContext jsecontext, jseStack stack) {
  const ApiCall call(jsecontext, __func__);
  CallStack* found = findStack(call, stack);
  if (found == nullptr || !call.require(!found->items.empty(), "the stack is empty")) {
    return nullptr;
  }
  const CallStack::Item item = found->items.span().back();
  found->items.pop();
  found->argumentCount -= item.role != Role::Result ? 1 : 0;
  return item.handle;
}

jsebool jseCallFunctionEx(jseContext jsecontext, jseVariable function, jseStack stack,
                          jseVariable* returnVar, jseVariable thisVar, uint flags) {
  return callFunction({jsecontext, __func__}, function, stack, returnVar, thisVar, flags);
}

jsebool jseCallFunction(jseContext jsecontext, jseVariable function, jseStack stack,
                        jseVariable* returnVar, jseVariable thisVar) {
  return callFunction({jsecontext, __func__}, function, stack, returnVar, thisVar,
                      JSE_FUNC_DEFAULT);
}
