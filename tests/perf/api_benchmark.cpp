// The cost of crossing the C API, beside Duktape's. Each pair does the same work, as a user of that
// engine would write it, and checks its answer. The JIT is off.

#include <benchmark/benchmark.h>
#include <duktape.h>

#include <array>
#include <cstdint>

#include "seall.h"

namespace {

constexpr int kCallsPerLoop = 1000;
constexpr const char* kLoop =
    "function loop(count) {"
    "  var sum = 0;"
    "  for (var i = 0; i < count; i++) sum = add(sum, 1);"
    "  return sum;"
    "}";
constexpr const char* kAdd = "function add(a, b) { return a + b; }";
constexpr const char* kOneLine = "var answer = 6 * 7; answer";

void check(benchmark::State& state, bool isRight) {
  if (!isRight) {
    state.SkipWithError("wrong answer");
  }
}

jseLibFunc(addForJse) {
  JSE_FUNC_VAR_NEED(a, jsecontext, 0, JSE_VN_NUMBER);
  JSE_FUNC_VAR_NEED(b, jsecontext, 1, JSE_VN_NUMBER);
  jseReturnNumber(jsecontext, jseGetNumber(jsecontext, a) + jseGetNumber(jsecontext, b));
}

duk_ret_t addForDuktape(duk_context* context) {
  duk_push_number(context, duk_require_number(context, 0) + duk_require_number(context, 1));
  return 1;
}

jseContext makeJseContext() {
  return jseInitializeExternalLink(nullptr, nullptr, nullptr, nullptr);
}

jseVariable defineFunction(jseContext context, const char* source, const char* name) {
  jseInterpret(context, nullptr, source, nullptr, jseNewNone, JSE_INTERPRET_DEFAULT, nullptr,
               nullptr);
  return jseGetFunction(context, nullptr, name, True);
}

template <typename... Numbers>
slong callJse(jseContext context, jseVariable function, Numbers... arguments) {
  jseStack stack = jseCreateStack(context);
  (jsePush(context, stack, jseCreateLongVariable(context, arguments), True), ...);
  jseVariable result = nullptr;
  jseCallFunction(context, function, stack, &result, nullptr);
  const slong number = jseGetLong(context, result);
  jseDestroyStack(context, stack);
  return number;
}

// The function is at the bottom of the stack. The call is protected, as jseCallFunction is.
template <typename... Numbers>
duk_int_t callDuktape(duk_context* context, Numbers... arguments) {
  duk_dup(context, 0);
  (duk_push_int(context, arguments), ...);
  duk_pcall(context, sizeof...(arguments));
  const duk_int_t number = duk_get_int(context, -1);
  duk_pop(context);
  return number;
}

void scriptCallsCInJse(benchmark::State& state) {
  static constexpr auto kTable = std::to_array<jseFunctionDescription>(
      {JSE_LIBMETHOD("add", addForJse, 2, 2, jseDefaultAttr, jseFunc_Secure), JSE_FUNC_END});
  jseContext context = makeJseContext();
  jseAddLibrary(context, nullptr, kTable.data(), nullptr, nullptr, nullptr);
  jseVariable loop = defineFunction(context, kLoop, "loop");
  while (state.KeepRunningBatch(kCallsPerLoop)) {
    check(state, callJse(context, loop, kCallsPerLoop) == kCallsPerLoop);
  }
  jseTerminateExternalLink(context);
}

void scriptCallsCInDuktape(benchmark::State& state) {
  duk_context* context = duk_create_heap_default();
  duk_push_c_function(context, addForDuktape, 2);
  duk_put_global_string(context, "add");
  duk_eval_string_noresult(context, kLoop);
  duk_get_global_string(context, "loop");
  while (state.KeepRunningBatch(kCallsPerLoop)) {
    check(state, callDuktape(context, kCallsPerLoop) == kCallsPerLoop);
  }
  duk_destroy_heap(context);
}

void cCallsScriptInJse(benchmark::State& state) {
  jseContext context = makeJseContext();
  jseVariable add = defineFunction(context, kAdd, "add");
  for ([[maybe_unused]] auto iteration : state) {
    check(state, callJse(context, add, 40, 2) == 42);
  }
  jseTerminateExternalLink(context);
}

void cCallsScriptInDuktape(benchmark::State& state) {
  duk_context* context = duk_create_heap_default();
  duk_eval_string_noresult(context, kAdd);
  duk_get_global_string(context, "add");
  for ([[maybe_unused]] auto iteration : state) {
    check(state, callDuktape(context, 40, 2) == 42);
  }
  duk_destroy_heap(context);
}

void contextInJse(benchmark::State& state) {
  for ([[maybe_unused]] auto iteration : state) {
    jseContext context = makeJseContext();
    check(state, context != nullptr);
    jseTerminateExternalLink(context);
  }
}

void contextInDuktape(benchmark::State& state) {
  for ([[maybe_unused]] auto iteration : state) {
    duk_context* context = duk_create_heap_default();
    check(state, context != nullptr);
    duk_destroy_heap(context);
  }
}

void contextWithScriptInJse(benchmark::State& state) {
  for ([[maybe_unused]] auto iteration : state) {
    jseContext context = makeJseContext();
    jseVariable result = nullptr;
    jseInterpret(context, nullptr, kOneLine, nullptr, jseNewNone, JSE_INTERPRET_DEFAULT, nullptr,
                 &result);
    check(state, jseGetLong(context, result) == 42);
    jseDestroyVariable(context, result);
    jseTerminateExternalLink(context);
  }
}

void contextWithScriptInDuktape(benchmark::State& state) {
  for ([[maybe_unused]] auto iteration : state) {
    duk_context* context = duk_create_heap_default();
    duk_peval_string(context, kOneLine);
    check(state, duk_get_int(context, -1) == 42);
    duk_destroy_heap(context);
  }
}

BENCHMARK(scriptCallsCInJse);
BENCHMARK(scriptCallsCInDuktape);
BENCHMARK(cCallsScriptInJse);
BENCHMARK(cCallsScriptInDuktape);
BENCHMARK(contextInJse);
BENCHMARK(contextInDuktape);
BENCHMARK(contextWithScriptInJse);
BENCHMARK(contextWithScriptInDuktape);

}  // namespace

BENCHMARK_MAIN();
