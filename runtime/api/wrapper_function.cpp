// How a script calls a wrapper function, and how that gives its result.

#include "runtime/api/wrapper_function.h"

#include "runtime/api/data_types.h"
#include "runtime/core/function.h"
#include "runtime/core/properties.h"

namespace jse::api {
namespace {

struct WrapperSpec : BuiltinProperty {
  const jseFunctionDescription* entry;
  const Library* library;
};

const WrapperSpec& specOf(const Frame& frame) {
  return *static_cast<const WrapperSpec*>(static_cast<const NativeFunction*>(frame.callee)->spec);
}

void checkArgumentCount(Context& cx, const Frame& frame, const jseFunctionDescription& entry) {
  const auto count = static_cast<int32_t>(frame.count());
  const bool hasTooFew = count < entry.MinVariableCount;
  const bool hasTooMany = entry.MaxVariableCount >= 0 && count > entry.MaxVariableCount &&
                          !cx.host->hasOption(jseOptIgnoreExtraParameters);
  if (hasTooFew || hasTooMany) {
    const Value limit = Value::int32(hasTooFew ? entry.MinVariableCount : entry.MaxVariableCount);
    throwError(cx, ErrorType::Type,
               hasTooFew ? "Too few arguments for %: it needs %, and got %"
                         : "Too many arguments for %: it takes %, and got %",
               {wrapperName(cx, frame), limit, Value::int32(count)});
  }
}

Object* makeInstance(Context& cx, Object* constructor) {
  const Value prototype = getProperty(cx, constructor, names::prototype());
  return prototype.isObject() ? Object::make(cx, prototype.asObject()) : Object::make(cx);
}

void endCall(HostState& host, WrapperCall& call) {
  if (call.resultVariable != nullptr && host.variables.find(call.resultVariable) != nullptr) {
    call.result = ApiCall(&host, "jseReturnVar").read(call.resultVariable);
  }
  while (Variable* temporary = call.temporaries) {
    call.temporaries = temporary->next;
    host.variables.release(*temporary);
  }
  host.wrapper = call.outer;
}

Value callWrapper(Context& cx, const Arguments& args) {
  const WrapperSpec& spec = specOf(args);
  checkArgumentCount(cx, args, *spec.entry);
  HostState& host = *cx.host;
  WrapperCall call{
      .frame = const_cast<Frame&>(args),
      .library = *spec.library,
      .outer = host.wrapper,
      .thisValue = args.isConstruct() ? makeInstance(cx, args.callee) : args.thisValue()};
  host.wrapper = &call;
  spec.entry->FuncPtr(&host);
  endCall(host, call);

  if (!call.error.isHole()) {
    throwValue(cx, call.error);
  }
  if (call.throwsResult) {
    if (call.result.isHole()) {
      throwError(cx, ErrorType::Error, "% failed", {wrapperName(cx, args)});
    }
    throwValue(cx, call.result);
  }
  const Value result = call.result.isHole() ? Value::undefined() : call.result;
  return args.isConstruct() && !result.isObject() ? call.thisValue : result;
}

void setResult(const ApiCall& call, Value value, jseVariable variable = nullptr) {
  if (WrapperCall* running = call.wrapper()) {
    running->result = value;
    running->resultVariable = variable;
  }
}

}  // namespace

Object* makeWrapperFunction(Context& cx, const char* name, const jseFunctionDescription& entry,
                            const Library& library, WrapperRole role) {
  const BuiltinProperty function =
      builtin::method(name, callWrapper, static_cast<uint8_t>(entry.MinVariableCount))
          .with(role == WrapperRole::Constructor ? NativeRole::Constructor : NativeRole::Function);
  return NativeFunction::make(cx,
                              *cx.heap.make<WrapperSpec>(WrapperSpec{function, &entry, &library}));
}

String* wrapperName(Context& cx, const Frame& frame) {
  return String::fromUtf8(cx, specOf(frame).name);
}

}  // namespace jse::api

using namespace jse;
using namespace jse::api;

void jseReturnVar(jseContext jsecontext, jseVariable variable, jseReturnAction retAction) {
  const ApiCall call(jsecontext, __func__);
  Variable* found = call.wrapper() != nullptr ? call.find(variable) : nullptr;
  if (found == nullptr) {
    return;
  }
  if (retAction < jseRetTempVar || retAction > jseRetKeepLVar) {
    call.refuse("unknown return action");
    return;
  }
  if (retAction == jseRetTempVar) {
    if (found->lifetime == Lifetime::Owned) {
      call.makeTemporary(*found);
    } else {
      call.refuse("jseRetTempVar is for a variable that the host owns");
    }
  }
  setResult(call, call.read(variable), retAction == jseRetCopyToTempVar ? nullptr : variable);
}

void jseReturnNumber(jseContext jsecontext, jsenumber number) {
  setResult({jsecontext, __func__}, Value::number(number));
}

void jseReturnLong(jseContext jsecontext, slong value) {
  setResult({jsecontext, __func__}, fromLong(value));
}

void jseLibSetErrorFlag(jseContext jsecontext) {
  if (WrapperCall* running = ApiCall(jsecontext, __func__).wrapper()) {
    running->throwsResult = true;
  }
}

uint jseQuitFlagged(jseContext jsecontext) {
  const ApiCall call(jsecontext, __func__);
  const WrapperCall* running = call.isValid() ? call.host().wrapper : nullptr;
  const bool willThrow = running != nullptr && (running->throwsResult || !running->error.isHole());
  return willThrow ? JSE_CONTEXT_ERROR : 0;
}
