#include "runtime/dialects/scriptease/libs/selib/child_script.h"

#include <algorithm>

#include "runtime/dialects/scriptease/libs/libraries.h"
#include "runtime/dialects/scriptease/libs/library_parts.h"
#include "runtime/dialects/scriptease/libs/services/services.h"

namespace jse::libs {
namespace {

bool tellHost(Context& cx, const char* fileOrText, jsebool isStarting) {
  jsebool isAllowed = True;
  if (const auto service = servicesOf(cx).Interpret) {
    callService(cx, "Interpret",
                [&](jseContext context) { isAllowed = service(context, fileOrText, isStarting); });
  }
  return isAllowed != False;
}

}  // namespace

bool namesScript(std::string_view word) {
  constexpr auto kExtensions = std::to_array<std::string_view>({".jse", ".jsh", ".jsb", ".js"});
  return word.find_first_of("(;=") == std::string_view::npos &&
         std::ranges::any_of(kExtensions, [&](auto each) { return word.ends_with(each); });
}

void announceChild(Context& cx, const char* fileOrText) {
  if (!tellHost(cx, fileOrText, True)) {
    throwSecurityError(cx, "The application does not allow that script to run");
  }
}

void announceEndOfChild(Context& cx, const char* fileOrText) {
  tellHost(cx, fileOrText, False);
}

Value runChild(Context& cx, const api::Script& script, const char* fileOrText) {
  announceChild(cx, fileOrText);
  api::ScriptRun run(*cx.host);
  Value result = Value::undefined();
  const bool hasReturned = attempt(cx, [&] {
    run.load(script);
    result = run.finish();
  });
  // Ending it can run script code.
  const Value exception = cx.exception;
  StackTrace* const trace = cx.exceptionTrace;
  const Ending ending = cx.ending;
  run.end();
  announceEndOfChild(cx, fileOrText);
  if (hasReturned) {
    return result;
  }
  if (ending == Ending::Exit) {
    cx.ending = Ending::None;
    api::takeException(cx);
    return exception;
  }
  cx.exception = exception;
  cx.exceptionTrace = trace;
  cx.ending = ending;
  rethrow(cx);
}

}  // namespace jse::libs

void AddStandardService_Interpret(jseContext jsecontext) {
  if (jseServices* services = jseGetServices(jsecontext)) {
    services->Interpret = nullptr;  // a process has nothing to do before or after a script
    showToWideHost(jsecontext, jse::libs::ServiceGroup::Interpret);
  }
}
