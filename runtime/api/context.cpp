// The life of the engine and of its contexts.

#include "runtime/api/at_exit.h"
#include "runtime/api/leaks.h"
#include "runtime/api/stepped_script.h"
#include "runtime/core/properties.h"
#include "runtime/dialects/scriptease/core/destructors.h"
#include "runtime/embed.h"
#include "runtime/vm/stack.h"
#include "runtime/vm/tier.h"

namespace jse::api {

HostState& attachHost(Context& cx) {
  auto* host = cx.heap.make<HostState>(cx);
  if (HostState::kHasExtras) {
    host->makeExtras();
  }
  host->link = makeLink(*host);
  cx.host = host;
  if (tuning::kReclaimsEagerly) {
    cx.dropHostSpares = [](Context& full) { full.host->variables.dropFree(); };
    firstStackSpace(cx);  // which a full heap could not give to the script that would empty it
  }
  if (options::kScriptEase) {
    cx.reportError = [](Context& failed) { printException(*failed.host); };
  }
  return *host;
}

void finishHost(HostState& host) {
  Context& cx = host.cx;
  noteIdle(cx);
  while (SteppedScript* script = options::kHostControl ? SteppedScript::latestOf(host) : nullptr) {
    script->end(/*trapsErrors=*/true);
  }
  runAtExitFunctions(host);
  if (options::kScriptEase) {
    attempt(cx, [&] {
      if (options::kDynamicObjects && cx.destructors != nullptr) {
        cx.destructors->runAll(cx);
      }
      terminateSecurity(cx);
    });
  }
  endLibraries(host, nullptr);
}

}  // namespace jse::api

using namespace jse;
using namespace jse::api;

namespace {

bool addHostState(Context& cx, const char* globalName) {
  return attempt(cx, [&] {
    attachHost(cx);
    if (globalName != nullptr && *globalName != '\0') {
      defineValue(cx, cx.global(), keyOf(cx, globalName), cx.global(), kHiddenAttributes);
    }
  });
}

void destroy(Context& cx) {
  if (tuning::kCaches && cx.tier != nullptr) {
    cx.tier->end();
  }
  if (cx.host != nullptr) {
    endLink(cx.host->link);
  }
  destroyContext(&cx);
}

bool admits([[maybe_unused]] const char* function, [[maybe_unused]] bool hasFixedHeap) {
  if constexpr (options::kHosted) {
    return admitThread(function, hasFixedHeap);
  }
  return true;
}

// The thread's next call, if it makes one, takes hold again.
void letThreadGo() {
  if constexpr (options::kBoehmGc) {
    boehm::leaveThread();
  }
}

}  // namespace

uint jseInitializeEngine() {
  jseClearApiError();
  return JSE_ENGINE_VERSION_ID;
}

void jseTerminateEngine() {
  letThreadGo();
  jseClearApiError();
}

namespace {

jseContext linkContext(const char* function, Context* cx, void* linkData,
                       const jseExternalLinkParameters* linkParms, const jsechar* globalVarName) {
  if (cx == nullptr) {
    setApiError(function, "out of memory");
    return nullptr;
  }
  if (addHostState(*cx, globalVarName)) {
    cx->host->linkData = linkData;
    if (linkParms != nullptr) {
      cx->host->parameters = *linkParms;
    }
    if (ApiCall(cx->host->link, function).checkParameters()) {
      if (options::kHostControl) {
        watchScripts(*cx->host);
      }
      return cx->host->link;
    }
  } else {
    const bool isOutOfMemory = cx->exception.isIdenticalTo(cx->outOfMemoryError);
    setApiError(function, isOutOfMemory ? "out of memory" : "the global object's name is taken");
  }
  destroy(*cx);
  return nullptr;
}

}  // namespace

jseContext jseInitializeExternalLink(void* linkData, const jseExternalLinkParameters* linkParms,
                                     const jsechar* globalVarName, const char* /*accessKey*/) {
  if (!options::kBoehmGc) {
    setApiError(__func__, "this build has no heap of its own; give the context a block");
    return nullptr;
  }
  if (!admits(__func__, /*hasFixedHeap=*/false)) {
    return nullptr;
  }
  jseContext context = linkContext(__func__, createContext(), linkData, linkParms, globalVarName);
  if (context == nullptr) {
    letThreadGo();
  }
  return context;
}

jseContext jseInitializeExternalLinkInBlock(void* block, size_t size, void* linkData,
                                            const jseExternalLinkParameters* linkParms,
                                            const jsechar* globalVarName) {
  if (block == nullptr) {
    setApiError(__func__, "the block is NULL");
    return nullptr;
  }
  if (!admits(__func__, /*hasFixedHeap=*/true)) {
    return nullptr;
  }
  if (tuning::kDetailedErrors && size > PTRDIFF_MAX) {
    setApiError(__func__, "the size is negative");
    return nullptr;
  }
  Context* cx = createContext({static_cast<std::byte*>(block), size});
  return linkContext(__func__, cx, linkData, linkParms, globalVarName);
}

void jseTerminateExternalLink(jseContext jsecontext) {
  const ApiCall call(jsecontext, __func__);
  if (!call.isValid() || !call.require(call.cx().catchPoint == nullptr,
                                       "a context cannot be ended from one of its callbacks")) {
    return;
  }
  HostState& host = call.host();
  finishHost(host);
  if (options::kHostControl && (kAlwaysReportsLeaks || host.hasOption(jseOptReportLeaks))) {
    attempt(host.cx, [&] { reportLeaks(host); });
  }
  destroy(host.cx);
  letThreadGo();
}

void* jseGetLinkData(jseContext jsecontext) {
  const ApiCall call(jsecontext, __func__);
  return call.isValid() ? call.host().linkData : nullptr;
}

jseExternalLinkParameters* jseGetExternalLinkParameters(jseContext jsecontext) {
  const ApiCall call(jsecontext, __func__);
  return call.isValid() ? &call.host().parameters : nullptr;
}
