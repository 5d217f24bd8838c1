#include "runtime/api/boundary.h"

#include "runtime/vm/running_code.h"
#include "runtime/vm/stepping.h"

namespace jse::api {
namespace {

class ContinueAsker final : public Stepper {
 public:
  void beforeStatement(Context& cx) override {
    HostState& host = *cx.host;
    const jseMayIContinueFunc ask = host.parameters.MayIContinue;
    // What the callback itself calls is not asked about.
    if (ask == nullptr || (host.call != nullptr && host.call->frame == nullptr)) {
      return;
    }
    jsebool mayContinue = True;
    throwIfFailed(cx, runCallback(host, [&] { mayContinue = ask(host.link); }), "MayIContinue");
    if (mayContinue == False) {
      endScript(cx, Ending::Stopped, Value::undefined());
    }
  }
};

constinit ContinueAsker continueAsker;

void tellAtError(Context& cx) {
  HostState& host = *cx.host;
  const jseAtErrorFunc tell = host.parameters.AtErrorFunc;
  if (tell == nullptr || host.isPrintingError || std::exchange(host.extras().isAtError, true)) {
    return;
  }
  const Value exception = cx.exception;
  StackTrace* const trace = cx.exceptionTrace;
  const bool isTrapped = willBeTrapped(host);
  HostExtras& extras = host.extras();
  if (exception.isObject() && exception.asObject() == extras.syntaxError) {
    extras.errorPlace = extras.syntaxErrorPlace;
  }
  runCallback(host, [&] {
    const ApiCall call(host.link, "AtErrorFunc");
    AtErrorStruct info = {call.create(exception, Lifetime::Temporary), isTrapped};
    tell(host.link, &info);
  });
  extras.errorPlace.reset();
  extras.isAtError = false;
  cx.exception = exception;
  cx.exceptionTrace = trace;
  cx.ending = Ending::None;
}

}  // namespace

bool willBeTrapped(HostState& host) {
  const Boundary* boundary = host.extras().boundary;
  const Frame* outside = boundary != nullptr ? boundary->frame : nullptr;
  for (const Frame* frame = host.cx.frame; frame != outside && frame != nullptr;
       frame = frame->caller) {
    if (handlerOf(*frame)) {
      return true;
    }
  }
  return boundary != nullptr && boundary->trapsErrors;
}

void watchScripts(HostState& host) {
  Context& cx = host.cx;
  // A debugger may stand in front of it.
  if (cx.observeThrow == nullptr) {
    cx.observeThrow = tellAtError;
  }
  const bool isStepped =
      host.parameters.MayIContinue != nullptr || host.extras().latestSteppedScript != nullptr;
  if (isStepped != (cx.stepper != nullptr)) {
    setStepper(cx, isStepped ? &continueAsker : nullptr);
  }
}

Outcome outcomeOfThrow(HostState& host, bool trapsErrors) {
  Context& cx = host.cx;
  const Ending ending = cx.ending;
  Outcome outcome = {isExit(ending), ending == Ending::Stopped ? Value::hole() : cx.exception};
  if (endsOuterScripts(cx) && host.call != nullptr) {
    raiseException(host);
  } else if (!trapsErrors) {
    printException(host);
  }
  if (!trapsErrors && !outcome.hasSucceeded) {
    outcome.value = Value::hole();
  }
  takeException(cx);
  noteIdle(cx);
  return outcome;
}

}  // namespace jse::api
