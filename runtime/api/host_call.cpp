#include "runtime/api/host_call.h"

#include "runtime/api/api_error.h"
#include "runtime/api/wide/callbacks.h"
#include "runtime/embed.h"
#include "runtime/vm/stack_trace.h"

namespace jse::api {
namespace {

// Where an exception comes from; or nowhere, if there is no memory to say so with.
SourcePlace placeOf(HostState& host, Value exception, const StackTrace* whereThrown) {
  Context& cx = host.cx;
  const auto* error = as<ErrorObject>(exception);
  if (error != nullptr && error == host.extras().syntaxError) {
    return host.extras().syntaxErrorPlace;
  }
  std::optional<TracedPlace> traced;
  attempt(cx, [&] {
    cx.allowHostReserve();
    traced = innermostPlace(cx, error != nullptr ? error->trace : whereThrown);
  });
  return traced ? SourcePlace{traced->file, traced->line} : SourcePlace();
}

void print(HostState& host) {
  const StackTrace* whereThrown = host.cx.exceptionTrace;
  const char* text = describeException(host.cx).data();  // it has a NUL after it
  if (options::kHostControl) {
    const SourcePlace place = placeOf(host, host.cx.exception, whereThrown);
    const auto outer = std::exchange(host.extras().errorPlace, place);
    runCallback(host, [&] { printErrorFuncOf(host)(host.link, text); });
    host.extras().errorPlace = outer;
  } else {
    callHost(host.cx, [&] { printErrorFuncOf(host)(host.link, text); });
  }
}

}  // namespace

void throwIfFailed(Context& cx, const HostCall& call, const char* name) {
  // An error that was raised has been seen already.
  if (!call.thrown.isHole()) {
    endScript(cx, call.ending, call.thrown);
  }
  if (call.throwsResult && call.result.isHole()) {
    throwError(cx, ErrorType::Error, "% failed", {String::fromUtf8(cx, name)});
  }
  if (call.throwsResult) {
    throwValue(cx, call.result);
  }
}

void raiseException(HostState& host) {
  HostCall* running = host.call;
  if (running == nullptr) {
    host.quitFlag = isExit(host.cx.ending) ? JSE_CONTEXT_EXIT : JSE_CONTEXT_ERROR;
    printException(host);
    noteIdle(host.cx);
    return;
  }
  const Value exception = takeException(host.cx);
  if (!running->hasFailed() || endsOuterScripts(host.cx)) {
    running->thrown = exception;
    running->ending = host.cx.ending;
  }
}

void printException(HostState& host) {
  Context& cx = host.cx;
  const bool isError = cx.ending == Ending::None || cx.ending == Ending::Interrupt;
  if (host.isPrintingError) {
    setApiError("PrintErrorFunc", "an error arose while another was being printed");
  } else if (host.parameters.PrintErrorFunc != nullptr && isError) {
    host.isPrintingError = true;
    attempt(cx, [&] { print(host); });
    host.isPrintingError = false;
  }
  takeException(cx);
}

}  // namespace jse::api
