// The life of the engine and of its contexts.

#include "runtime/api/api_call.h"
#include "runtime/core/properties.h"
#include "runtime/embed.h"

using namespace jse;
using namespace jse::api;

namespace {

bool addHostState(Context& cx, const char* globalName) {
  return attempt(cx, [&] {
    cx.host = cx.heap.make<HostState>(cx);
    if (globalName != nullptr && *globalName != '\0') {
      const PropertyKey key = PropertyKey::fromString(cx, String::fromUtf8(cx, globalName));
      defineValue(cx, cx.global(), key, cx.global(), kHiddenAttributes);
    }
  });
}

}  // namespace

uint jseInitializeEngine() {
  jseClearApiError();
  return JSE_ENGINE_VERSION_ID;
}

void jseTerminateEngine() {
  jseClearApiError();
}

jseContext jseInitializeExternalLink(void* linkData, const jseExternalLinkParameters* linkParms,
                                     const jsechar* globalVarName, const char* /*accessKey*/) {
  Context* cx = createContext();
  if (cx == nullptr) {
    setApiError(__func__, "out of memory");
    return nullptr;
  }
  if (addHostState(*cx, globalVarName)) {
    cx->host->linkData = linkData;
    if (linkParms != nullptr) {
      cx->host->parameters = *linkParms;
    }
    if (ApiCall(cx->host, __func__).checkParameters()) {
      return cx->host;
    }
  } else {
    const bool isOutOfMemory = cx->exception.isIdenticalTo(cx->outOfMemoryError);
    setApiError(__func__, isOutOfMemory ? "out of memory" : "the global object's name is taken");
  }
  destroyContext(cx);
  return nullptr;
}

void jseTerminateExternalLink(jseContext jsecontext) {
  const ApiCall call(jsecontext, __func__);
  if (!call.isValid()) {
    return;
  }
  if (call.cx().catchPoint != nullptr) {
    call.refuse("a context cannot be ended from one of its callbacks");
    return;
  }
  HostState& host = call.host();
  while (const Library* library = host.latestLibrary) {
    host.latestLibrary = library->previous;
    if (library->terminate != nullptr) {
      call.run([&] { library->terminate(jsecontext, library->data); });
    }
  }
  host.self = nullptr;
  destroyContext(&host.cx);
}

void* jseGetLinkData(jseContext jsecontext) {
  const ApiCall call(jsecontext, __func__);
  return call.isValid() ? call.host().linkData : nullptr;
}

jseExternalLinkParameters* jseGetExternalLinkParameters(jseContext jsecontext) {
  const ApiCall call(jsecontext, __func__);
  return call.isValid() ? &call.host().parameters : nullptr;
}
