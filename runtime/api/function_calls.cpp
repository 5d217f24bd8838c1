// The host's calls of functions, and the stacks that hold their arguments.

#include "runtime/api/boundary.h"
#include "runtime/dialects/scriptease/core/dynamic_object.h"
#include "runtime/dialects/scriptease/vm/operations.h"
#include "runtime/vm/calls.h"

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
  Variable* holder = nullptr;  // it makes the handles, and stays with a spare stack
  CallStack* nextSpare = nullptr;
};

}  // namespace jse::api

using namespace jse;
using namespace jse::api;

namespace {

using Item = CallStack::Item;

[[gnu::always_inline]] inline CallStack* findStack(const ApiCall& call, jseStack handle) {
  if (!call.isValid()) {
    return nullptr;
  }
  CallStack* latest = call.host().latestStack;
  if (latest != nullptr && latest->handle == handle && handle != nullptr) [[likely]] {
    return latest;
  }
  const Variable* holder = call.host().variables.findStack(reinterpret_cast<uintptr_t>(handle));
  if (holder == nullptr) {
    call.refuse(handle == nullptr ? "the stack is NULL"
                                  : "the stack has ended, or is not of this context");
    return nullptr;
  }
  return holder->own.asInternal<CallStack>();
}

[[gnu::noinline]] bool grow(HostState& host, HeapVector<Item>& items) {
  return runOrRaise(host, [&] {
    host.cx.allowHostReserve();
    items.push(host.cx.heap, {});
    items.pop();
  });
}

inline bool makeRoom(const ApiCall& call, HeapVector<Item>& items) {
  return !items.isFull() || grow(call.host(), items);
}

[[gnu::noinline]] bool addSpareStack(jseContext context) {
  const ApiCall call(context, "jseCreateStack");
  CallStack* stack = nullptr;
  const auto make = [&] {
    call.cx().allowHostReserve();
    stack = call.cx().heap.make<CallStack>();
  };
  if (!call.run(make)) {
    return false;
  }
  stack->holder = call.createVariable(Value::internal(stack), Lifetime::Free);
  call.host().spareStacks = stack->holder != nullptr ? stack : nullptr;
  return stack->holder != nullptr;
}

inline void destroyOwned(const ApiCall& call, HeapVector<Item>& items) {
  for (const Item& item : items) {
    Variable* variable = item.isOwned ? item.find() : nullptr;
    if (variable != nullptr && variable->lifetime == Lifetime::Owned) {
      call.destroy(*variable);
    }
  }
  items.truncate(0);
}

[[gnu::noinline]] void shareArguments(Context& cx, const CallStack& stack,
                                      std::span<Value> arguments) {
  for (uint32_t i = 0; i < arguments.size(); i++) {
    Value& place = *stack.arguments[i].variable->place;
    if (as<Reference>(place) == nullptr) {
      place = cx.heap.make<CellReference>(cx, place);
    }
    arguments[i] = place;
  }
}

// It comes last, since it may run code that changes the stack or ends its variables.
[[gnu::noinline]] void readArguments(Context& cx, std::span<Value> arguments) {
  for (Value& argument : arguments) {
    argument = dereference(cx, argument);
  }
}

// False if one has ended.
bool passArguments(Context& cx, const CallStack& stack, Frame& frame, bool byReference) {
  const std::span<Value> arguments(frame.registers() + 1, frame.count());
  size_t count = 0;
  bool hasReference = false;
  for (const Item& item : stack.arguments) {
    if (item.find() == nullptr) {
      return false;
    }
    const Value held = *item.variable->place;
    hasReference = hasReference || as<Reference>(held) != nullptr;
    arguments[count++] = held;
  }
  if (byReference) {
    shareArguments(cx, stack, arguments);
  } else if (hasReference) {
    readArguments(cx, arguments);
  }
  return true;
}

struct Invocation {
  const ApiCall& call;
  Value callee;
  Value thisValue;  // a hole for the global object
  const CallStack* stack;
  bool isConstruct;
  Value result = Value::hole();  // stays one after a misuse
};

// Can throw.
void invoke(Invocation& invocation) {
  const auto [call, callee, givenThis, stack, isConstruct, result] = invocation;
  Context& cx = call.cx();
  const auto* closure = as<Closure>(callee);
  const bool canBeCalled =
      closure != nullptr || isCallable(callee) ||
      (options::kDynamicObjects && dynamic::findCallHook(cx, callee, isConstruct) != nullptr);
  if (!canBeCalled) {
    call.refuse("the variable is not a function");
    return;
  }
  Value thisValue = givenThis;
  if (thisValue.isHole()) {
    thisValue =
        (closure != nullptr ? closure->code->unit->origin : call.globals()).globalObject(cx);
  }
  const bool byReference =
      options::kScriptEase && (closure != nullptr ? closure->code->has(Trait::TakesReferences)
                                                  : scriptease::takesReferences(callee));
  Frame* frame = pushCall(cx, callee, thisValue, stack != nullptr ? stack->arguments.size() : 0,
                          isConstruct ? FrameFlag::Construct : Flags<FrameFlag>());
  if (stack != nullptr && !passArguments(cx, *stack, *frame, byReference)) {
    cx.frame = frame->caller;
    call.refuse("a variable on the stack has ended");
    return;
  }
  invocation.result = finishCall(cx);
}

[[gnu::always_inline]] inline jseVariable keepResult(const ApiCall& call, CallStack& stack,
                                                     Value value) {
  // A host that destroys each result may use one stack for ever.
  while (!stack.results.empty() && stack.results.span().back().find() == nullptr) {
    stack.results.pop();
  }
  Variable* result =
      makeRoom(call, stack.results) ? call.createVariable(value, Lifetime::Owned) : nullptr;
  if (result == nullptr) {
    return nullptr;
  }
  stack.results.pushWithinCapacity({result, result->handle(), stack.arguments.size(), true});
  return result->handle();
}

[[gnu::always_inline]] inline bool callFunction(const ApiCall& call, jseVariable function,
                                                jseStack stackHandle, jseVariable* returnVar,
                                                jseVariable thisVar, uint flags) {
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
  if (stackHandle != nullptr && stack == nullptr) {
    return false;
  }

  HostState& host = call.host();
  Context& cx = host.cx;
  const bool usesGlobal = thisVar == nullptr && !isConstruct;
  Invocation invocation = {call, callee, usesGlobal ? Value::hole() : thisValue, stack,
                           isConstruct};
  startAfresh(host);
  forgetDeadCalls(cx);
  bool isPrinted = false;
  const bool hasReturned =
      attemptScript(host, trapsErrors, [&] { invoke(invocation); }, &isPrinted);
  Outcome outcome = {!invocation.result.isHole(), invocation.result};
  if (!hasReturned) {
    // It is the script, and not only this call, that has asked to end.
    if (cx.ending == Ending::Exit) {
      outcome = {true, cx.exception};
      raiseException(host);
    } else {
      outcome = outcomeOfThrow(host, trapsErrors, isPrinted);
    }
  }
  forgetDeadCalls(cx);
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
  if (spare == nullptr && !addSpareStack(jsecontext)) {
    return nullptr;
  }
  CallStack* stack = std::exchange(spare, spare->nextSpare);
  stack->holder->lifetime = Lifetime::Stack;
  stack->handle = stack->holder->handle();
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
  VariableTable::retire(*ended->holder);
  destroyOwned(call, ended->arguments);
  destroyOwned(call, ended->results);
  ended->nextSpare = std::exchange(host.spareStacks, ended);
}

void jsePush(jseContext jsecontext, jseStack stack, jseVariable variable,
             jsebool destroyWhenFinished) {
  const ApiCall call(jsecontext, __func__);
  CallStack* found = findStack(call, stack);
  Variable* argument = found != nullptr ? call.find(variable) : nullptr;
  if (argument != nullptr && makeRoom(call, found->arguments)) {
    found->arguments.pushWithinCapacity({argument, variable, 0, destroyWhenFinished != False});
  } else if (argument != nullptr && destroyWhenFinished != False &&
             argument->lifetime == Lifetime::Owned) {
    call.destroy(*argument);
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
