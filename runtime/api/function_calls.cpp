// The host's calls of functions, and the stacks that hold their arguments.

#include "runtime/api/boundary.h"
#include "runtime/core/dynamic_object.h"
#include "runtime/vm/calls.h"
#include "runtime/vm/scriptease/operations.h"

namespace jse::api {

struct CallStack {
  struct Item {
    // Null once it has ended.
    Variable* find() const { return variable->handle() == handle ? variable : nullptr; }

    Variable* variable;
    jseVariable handle;
    uint32_t argumentsBefore;  // for a result, which jsePop must take in its turn
    bool isOwned;
  };

  // They are kept apart, so that a call does not pay for the results of earlier ones.
  HeapVector<Item> arguments;
  HeapVector<Item> results;
  jseStack handle = nullptr;   // null once it has ended
  Variable* holder = nullptr;  // what the handle is of
  CallStack* nextSpare = nullptr;
};

}  // namespace jse::api

using namespace jse;
using namespace jse::api;

namespace {

using Item = CallStack::Item;

[[gnu::noinline]] CallStack* findOlderStack(const ApiCall& call, jseStack handle) {
  const Variable* holder = call.host().variables.findStack(reinterpret_cast<uintptr_t>(handle));
  return call.require(holder != nullptr, handle == nullptr
                                             ? "the stack is NULL"
                                             : "the stack has ended, or is not of this context")
             ? holder->own.asInternal<CallStack>()
             : nullptr;
}

inline CallStack* findStack(const ApiCall& call, jseStack handle) {
  if (!call.isValid()) {
    return nullptr;
  }
  CallStack* latest = call.host().latestStack;
  const bool isLatest = latest != nullptr && latest->handle == handle && handle != nullptr;
  return isLatest ? latest : findOlderStack(call, handle);
}

[[gnu::noinline]] void growAndPush(const ApiCall& call, HeapVector<Item>& items, Item item) {
  call.run([&] { items.push(call.cx().heap, item); });
}

inline void push(const ApiCall& call, HeapVector<Item>& items, Item item) {
  if (items.isFull()) {
    growAndPush(call, items, item);
  } else {
    items.pushWithinCapacity(item);
  }
}

bool areArgumentsAlive(const ApiCall& call, const CallStack& stack) {
  for (const Item& item : stack.arguments) {
    if (item.find() == nullptr) {
      return call.require(false, "a variable on the stack has ended");
    }
  }
  return true;
}

inline void destroyOwned(const ApiCall& call, HeapVector<Item>& items) {
  for (const Item& item : items) {
    if (item.isOwned && item.find() != nullptr && item.variable->lifetime == Lifetime::Owned) {
      call.destroy(*item.variable);
    }
  }
  items.truncate(0);
}

// Reading one may run code that changes the stack, or ends the others.
void passArguments(HostState& host, const CallStack& stack, Frame& frame) {
  Context& cx = host.cx;
  const bool byReference = options::kScriptEase && scriptease::takesReferences(frame.callee);
  const std::span<Value> arguments(frame.registers() + 1, frame.count());
  size_t count = 0;
  bool hasReference = false;
  for (const Item& item : stack.arguments) {
    Value& place = *item.variable->place;
    if (as<Reference>(place) != nullptr) {
      hasReference = true;
    } else if (byReference) {
      place = cx.heap.make<CellReference>(cx, place);
    }
    arguments[count++] = place;
  }
  if (hasReference && !byReference) {
    for (Value& argument : arguments) {
      argument = dereference(cx, argument);
    }
  }
}

bool canBeCalled(Context& cx, Value callee, bool isConstruct) {
  return isCallable(callee) ||
         (options::kDynamicObjects && dynamic::findCallHook(cx, callee, isConstruct) != nullptr);
}

jseVariable keepResult(const ApiCall& call, CallStack& stack, Value value) {
  // A host that destroys each result may use one stack for ever.
  while (!stack.results.empty() && stack.results.span().back().find() == nullptr) {
    stack.results.pop();
  }
  Variable* result = call.createVariable(value, Lifetime::Owned);
  if (result == nullptr) {
    return nullptr;
  }
  push(call, stack.results, {result, result->handle(), stack.arguments.size(), true});
  return result->handle();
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
  CallStack* stack = stackHandle != nullptr ? findStack(call, stackHandle) : nullptr;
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
                            stack != nullptr ? stack->arguments.size() : 0,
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
    // The function may have destroyed the stack.
    *returnVar = stack != nullptr && stack->handle == stackHandle
                     ? keepResult(call, *stack, outcome.value)
                     : call.create(outcome.value, Lifetime::Lent);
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
  CallStack* stack = std::exchange(spare, spare->nextSpare);
  stack->holder = call.createVariable(Value::internal(stack), Lifetime::Stack);
  stack->handle = stack->holder != nullptr ? stack->holder->handle() : nullptr;
  call.host().latestStack = stack;
  return stack->handle;
}

void jseDestroyStack(jseContext jsecontext, jseStack stack) {
  const ApiCall call(jsecontext, __func__);
  CallStack* ended = findStack(call, stack);
  if (ended == nullptr) {
    return;
  }
  HostState& host = call.host();
  ended->handle = nullptr;
  host.variables.release(*ended->holder);
  destroyOwned(call, ended->arguments);
  destroyOwned(call, ended->results);
  ended->nextSpare = std::exchange(host.spareStacks, ended);
}

void jsePush(jseContext jsecontext, jseStack stack, jseVariable variable,
             jsebool destroyWhenFinished) {
  const ApiCall call(jsecontext, __func__);
  CallStack* found = findStack(call, stack);
  if (Variable* argument = found != nullptr ? call.find(variable) : nullptr) {
    push(call, found->arguments, {argument, variable, 0, destroyWhenFinished != False});
  }
}

jseVariable jsePop(jseContext jsecontext, jseStack stack) {
  const ApiCall call(jsecontext, __func__);
  CallStack* found = findStack(call, stack);
  if (found == nullptr) {
    return nullptr;
  }
  const bool isResultLatest =
      !found->results.empty() &&
      found->results.span().back().argumentsBefore == found->arguments.size();
  HeapVector<Item>& items = isResultLatest ? found->results : found->arguments;
  if (!call.require(!items.empty(), "the stack is empty")) {
    return nullptr;
  }
  const Item item = items.span().back();
  items.pop();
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
