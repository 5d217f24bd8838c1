// How a script calls a wrapper function, and how that gives its result.

#include "runtime/api/wrapper_function.h"

#include "runtime/api/data_types.h"
#include "runtime/api/stepped_script.h"
#include "runtime/dialects/scriptease/core/dynamic_object.h"
#include "runtime/dialects/scriptease/vm/attributes.h"

namespace jse::api {
namespace {

void checkArgumentCount(Context& cx, const Frame& frame, const WrapperSpec& spec) {
  const auto count = static_cast<int32_t>(frame.count());
  const bool hasTooFew = count < spec.length;
  const bool hasTooMany = spec.mostArguments >= 0 && count > spec.mostArguments &&
                          !cx.host->hasOption(jseOptIgnoreExtraParameters);
  if (hasTooFew || hasTooMany) {
    const Value limit = Value::int32(hasTooFew ? spec.length : spec.mostArguments);
    throwError(cx, ErrorType::Type,
               hasTooFew ? "Too few arguments for %: it needs %, and got %"
                         : "Too many arguments for %: it takes %, and got %",
               {String::fromUtf8(cx, spec.name), limit, Value::int32(count)});
  }
}

Object* makeInstance(Context& cx, Object* constructor) {
  const Value prototype = getProperty(cx, constructor, names::prototype());
  Object* instance =
      prototype.isObject() ? Object::make(cx, prototype.asObject()) : Object::make(cx);
  if (options::kDynamicObjects) {
    dynamic::noteInstance(cx, instance);
  }
  return instance;
}

Value callWrapper(Context& cx, const Arguments& args) {
  const WrapperSpec& spec = specOf(args);
  if (!spec.isSecure) {
    checkCall(cx, args);
  }
  if (options::kMultipleGlobals && spec.library->hasEnded) {
    throwTypeError(cx, "The library of % has ended", String::fromUtf8(cx, spec.name));
  }
  checkArgumentCount(cx, args, spec);
  HostState& host = *cx.host;
  HostCall call{.frame = const_cast<Frame*>(&args),
                .thisValue = args.isConstruct() ? makeInstance(cx, args.callee) : args.thisValue()};
  beginHostCall(host, call);
  callHost(cx, [&] { spec.function(host.link); });
  if (call.resultVariable != nullptr && host.variables.find(call.resultVariable) != nullptr) {
    call.result = ApiCall(host.link, "jseReturnVar").read(call.resultVariable);
  }
  endHostCall(host, call);

  if (call.hasFailed()) {
    if (options::kHostControl && !call.thrown.isHole() && call.ending == Ending::None) {
      cx.exception = call.thrown;
      cx.exceptionTrace = nullptr;
      cx.ending = Ending::None;
      printIfUncaught(host);
    }
    throwIfFailed(cx, call, spec.name);
  }
  const Value result = call.result.isHole() ? Value::undefined() : call.result;
  return args.isConstruct() && !result.isObject() ? call.thisValue : result;
}

void setResult(const ApiCall& call, Value value, jseVariable variable = nullptr) {
  if (HostCall* running = call.wrapper()) {
    running->result = value;
    running->resultVariable = variable;
  }
}

// The script of jseInterpInit that a call made between its statements is about, or null.
SteppedScript* pausedScriptOf(const ApiCall& call) {
  SteppedScript* script = options::kHostControl && call.isValid() ? call.link().script : nullptr;
  return script != nullptr && !script->isRunning() ? script : nullptr;
}

}  // namespace

const char* faultOfAttributes(const jseFunctionDescription& entry) {
  if ((entry.VarAttributes & ~scriptease::kAllVariableAttributes) != 0 ||
      (entry.FuncAttributes & ~(jseFunc_Secure | jseFunc_PassByReference)) != 0) {
    return "an attribute is unknown";
  }
  if (entry.MinVariableCount < 0 ||
      (entry.MaxVariableCount != -1 && entry.MaxVariableCount < entry.MinVariableCount)) {
    return "the argument counts are out of order";
  }
  return nullptr;
}

const WrapperSpec* makeWrapperSpec(Context& cx, const char* name,
                                   const jseFunctionDescription& entry, const Library& library) {
  BuiltinProperty function =
      builtin::constructor(name, callWrapper, static_cast<uint8_t>(entry.MinVariableCount));
  function.takesReferences = (entry.FuncAttributes & jseFunc_PassByReference) != 0;
  return cx.heap.make<WrapperSpec>(WrapperSpec{function, entry.FuncPtr, &library,
                                               entry.MaxVariableCount,
                                               (entry.FuncAttributes & jseFunc_Secure) != 0});
}

}  // namespace jse::api

using namespace jse;
using namespace jse::api;

void jseReturnVar(jseContext jsecontext, jseVariable variable, jseReturnAction retAction) {
  const ApiCall call(jsecontext, __func__);
  Variable* found = call.wrapper() != nullptr ? call.find(variable) : nullptr;
  if (found == nullptr || !call.require(retAction >= jseRetTempVar && retAction <= jseRetKeepLVar,
                                        "unknown return action")) {
    return;
  }
  if (retAction == jseRetTempVar && found->lifetime == Lifetime::Owned) {
    found->lifetime = Lifetime::Temporary;
    call.endWithCall(*found);
  } else if (retAction == jseRetTempVar && found->lifetime != Lifetime::Lent) {
    call.refuse("jseRetTempVar is for a variable that the host owns");
  }
  if (retAction == jseRetCopyToTempVar) {
    setResult(call, call.read(variable));
  } else {
    setResult(call, Value::undefined(), variable);
  }
}

void jseReturnNumber(jseContext jsecontext, jsenumber number) {
  setResult({jsecontext, __func__}, Value::number(number));
}

void jseReturnLong(jseContext jsecontext, slong value) {
  setResult({jsecontext, __func__}, fromLong(value));
}

void jseLibSetErrorFlag(jseContext jsecontext) {
  const ApiCall call(jsecontext, __func__);
  if (call.isValid() && call.host().call != nullptr) {
    call.host().call->throwsResult = true;
  } else if (call.isValid()) {
    call.host().quitFlag = JSE_CONTEXT_ERROR;
  }
}

void jseLibSetExitFlag(jseContext jsecontext, jseVariable exitVariable) {
  const ApiCall call(jsecontext, __func__);
  const Value result = exitVariable != nullptr ? call.read(exitVariable) : Value::int32(0);
  if (result.isHole()) {
    return;
  }
  if (SteppedScript* paused = pausedScriptOf(call)) {
    paused->stopWith(Ending::Exit, result);
  } else {
    call.run([&] { endScript(call.cx(), Ending::Exit, result); });
  }
}

uint jseQuitFlagged(jseContext jsecontext) {
  const ApiCall call(jsecontext, __func__);
  if (const SteppedScript* paused = pausedScriptOf(call)) {
    return paused->quitFlag();
  }
  const HostCall* running = call.isValid() ? call.host().call : nullptr;
  if (running == nullptr) {
    return call.isValid() ? call.host().quitFlag : 0;
  }
  if (!running->hasFailed()) {
    return 0;
  }
  return isExit(running->ending) ? JSE_CONTEXT_EXIT : JSE_CONTEXT_ERROR;
}
