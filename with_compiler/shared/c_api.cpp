// The C API of a shared library on top of the engine's. A context that is made through it has the
// compiler, and may have the JIT; one that is made through jse-rt in the same process has neither.

#include <tuple>

#include "runtime/api/api_call.h"
#include "runtime/api/tooling.h"
#include "runtime/shared/engine_calls.h"
#include "with_compiler/standard_tools.h"

using jse::api::kEngineCalls;

namespace {

template <typename Function>
struct Signature;

template <typename R, typename... Parameters>
struct Signature<R(Parameters...)> {
  using Result = R;
  template <size_t Index>
  using Parameter = std::tuple_element_t<Index, std::tuple<Parameters...>>;
};

jseContext withCompiler(jseContext context) {
  if (context != nullptr) {
    jse::api::ApiCall::liveLink(context)->host->cx.compiler = &jse::standardCompiler();
  }
  return context;
}

}  // namespace

// NOLINTBEGIN(bugprone-macro-parentheses, readability-inconsistent-declaration-parameter-name)
#define UP_TO_0(each, name)
#define UP_TO_1(each, name) each(name, 0)
#define UP_TO_2(each, name) UP_TO_1(each, name), each(name, 1)
#define UP_TO_3(each, name) UP_TO_2(each, name), each(name, 2)
#define UP_TO_4(each, name) UP_TO_3(each, name), each(name, 3)
#define UP_TO_5(each, name) UP_TO_4(each, name), each(name, 4)
#define UP_TO_6(each, name) UP_TO_5(each, name), each(name, 5)
#define UP_TO_7(each, name) UP_TO_6(each, name), each(name, 6)
#define UP_TO_8(each, name) UP_TO_7(each, name), each(name, 7)
#define UP_TO_9(each, name) UP_TO_8(each, name), each(name, 8)
#define PARAMETER(name, index) Signature<decltype(name)>::Parameter<index> p##index
#define ARGUMENT(name, index) p##index

#define JSE_CALL(name, arity)                                              \
  Signature<decltype(name)>::Result name(UP_TO_##arity(PARAMETER, name)) { \
    return kEngineCalls.name(UP_TO_##arity(ARGUMENT, name));               \
  }
#define JSE_CALL_WITH_TOOLS(name, arity)
#include "engine_calls.def"
// NOLINTEND(bugprone-macro-parentheses, readability-inconsistent-declaration-parameter-name)

jseContext jseInitializeExternalLink(void* linkData, const jseExternalLinkParameters* linkParms,
                                     const jsechar* globalVarName, const char* accessKey) {
  return withCompiler(
      kEngineCalls.jseInitializeExternalLink(linkData, linkParms, globalVarName, accessKey));
}

jseContext jseInitializeExternalLinkInBlock(void* block, size_t size, void* linkData,
                                            const jseExternalLinkParameters* linkParms,
                                            const jsechar* globalVarName) {
  return withCompiler(kEngineCalls.jseInitializeExternalLinkInBlock(block, size, linkData,
                                                                    linkParms, globalVarName));
}

jseContext jseInitializeExternalLinkW(void* linkData, const jseExternalLinkParametersW* linkParms,
                                      const jsewchar* globalVarName, const char* accessKey) {
  return withCompiler(
      kEngineCalls.jseInitializeExternalLinkW(linkData, linkParms, globalVarName, accessKey));
}

jseContext jseInitializeExternalLinkInBlockW(void* block, size_t size, void* linkData,
                                             const jseExternalLinkParametersW* linkParms,
                                             const jsewchar* globalVarName) {
  return withCompiler(kEngineCalls.jseInitializeExternalLinkInBlockW(block, size, linkData,
                                                                     linkParms, globalVarName));
}

jsebool jseEnableJit(jseContext jsecontext, jseJitMode mode) {
  return jse::api::enableJit(jsecontext, mode, jse::startStandardTier);
}

void jseLibErrorPrintf(jseContext jsecontext, const jsechar* format, ...) {
  va_list arguments;
  va_start(arguments, format);
  jse::api::raiseFormatted(jsecontext, format, arguments);
  va_end(arguments);
}

void jseLibErrorPrintfW(jseContext jsecontext, const jsewchar* format, ...) {
  va_list arguments;
  va_start(arguments, format);
  jse::api::raiseFormatted(jsecontext, format, arguments);
  va_end(arguments);
}
