#include "runtime/api/boundary.h"

#include <array>

#include "runtime/core/properties.h"
#include "runtime/core/vm_hooks.h"
#include "runtime/vm/running_code.h"
#include "runtime/vm/stack_trace.h"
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

void observeThrow(Context& cx) {
  tellAtError(cx);
  printIfUncaught(*cx.host);
}

// Near the end of a stack or of the heap, printing must wait for the room that unwinding makes.
bool hasRoomToPrint(const Context& cx) {
  constexpr uintptr_t kNativeStackBytes = uintptr_t{64} * 1024;
  constexpr uint32_t kMostCalls = 1000;
  uint32_t calls = 0;
  for (const Frame* frame = cx.frame; frame != nullptr && calls <= kMostCalls;
       frame = frame->caller) {
    calls++;
  }
  return calls <= kMostCalls && !cx.isShortOfMemory &&
         platform::stackPosition() > cx.nativeStackLimit + kNativeStackBytes;
}

// Whether an attempt() is running inside the boundary's own. Each other catch point is that of a
// run of the interpreter, which flags its outermost frame.
bool nativeCodeMayCatch(const Context& cx, const Boundary& boundary) {
  int attempts = 0;
  for (const CatchPoint* point = cx.catchPoint; point != boundary.catchPoint && point != nullptr;
       point = point->previous) {
    attempts++;
  }
  for (const Frame* frame = cx.frame; frame != boundary.frame && frame != nullptr;
       frame = frame->caller) {
    attempts -= frame->flags.has(FrameFlag::ReturnsToNative) ? 1 : 0;
  }
  return attempts != 1;
}

// The host cannot tell from its text where an error arose, so it gets properties that say so.
void addPlaceToError(HostState& host) {
  Context& cx = host.cx;
  auto* error = as<ErrorObject>(cx.exception);
  if (error == nullptr || error == cx.outOfMemoryError || cx.isShortOfMemory) {
    return;
  }
  const Ending ending = cx.ending;
  attempt(cx, [&] {
    SourcePlace place;
    if (error == host.extras().syntaxError) {
      place = host.extras().syntaxErrorPlace;
    } else if (const std::optional<TracedPlace> traced = innermostPlace(cx, error->trace)) {
      place = {traced->file, traced->line};
    }
    const auto add = [&](std::string_view name, Value value) {
      const PropertyKey key = keyOf(cx, name);
      if (!getOwnProperty(cx, error, key)) {
        defineProperty(cx, error, key, PropertyDescriptor::data(value, kHiddenAttributes),
                       OnFailure::ReturnFalse);
      }
    };
    if (place.file != nullptr) {
      add("fileName", place.file);
      add("lineNumber", Value::uint32(place.line));
    }
  });
  cx.exception = error;
  cx.ending = ending;
}

}  // namespace

void printIfUncaught(HostState& host) {
  Context& cx = host.cx;
  const Boundary* boundary = host.extras().boundary;
  if (boundary == nullptr || boundary->isPrinted == nullptr || boundary->trapsErrors ||
      host.isPrintingError || willBeTrapped(host) || nativeCodeMayCatch(cx, *boundary) ||
      !hasRoomToPrint(cx)) {
    return;
  }
  const Value exception = cx.exception;
  StackTrace* const trace = cx.exceptionTrace;
  printException(host);
  *boundary->isPrinted = true;
  cx.exception = exception;
  cx.exceptionTrace = trace;
  cx.ending = Ending::None;
}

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
    cx.observeThrow = observeThrow;
  }
  const bool isStepped =
      host.parameters.MayIContinue != nullptr || host.extras().latestSteppedScript != nullptr;
  if (isStepped != (cx.stepper != nullptr)) {
    setStepper(cx, isStepped ? &continueAsker : nullptr);
  }
}

// A sanitizer would put gaps around the array, and leave them as they were.
[[gnu::noinline, gnu::no_sanitize_address]] void wipeDeadNativeStack() {
  std::array<volatile uintptr_t, options::kHosted ? 1024 : 32> words;
  for (volatile uintptr_t& word : words) {
    word = 0;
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
  } else if (options::kHostControl && !outcome.hasSucceeded) {
    addPlaceToError(host);
  }
  if (options::kHostControl && cx.catchPoint == nullptr) {
    host.quitFlag = isExit(ending) ? JSE_CONTEXT_EXIT : JSE_CONTEXT_ERROR;
  }
  if (!trapsErrors && !outcome.hasSucceeded) {
    outcome.value = Value::hole();
  }
  takeException(cx);
  // Later, other compiled code may be running, and then none can be dropped.
  if (tuning::kReclaimsEagerly && cx.isShortOfMemory) {
    dropCaches(cx);
  }
  noteIdle(cx);
  return outcome;
}

}  // namespace jse::api
