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
    if (ApiCall(cx->host, function).checkParameters()) {
      return cx->host;
    }
  } else {
    const bool isOutOfMemory = cx->exception.isIdenticalTo(cx->outOfMemoryError);
    setApiError(function, isOutOfMemory ? "out of memory" : "the global object's name is taken");
  }
  destroyContext(cx);
  return nullptr;
}

}  // namespace

jseContext jseInitializeExternalLink(void* linkData, const jseExternalLinkParameters* linkParms,
                                     const jsechar* globalVarName, const char* /*accessKey*/) {
  if (!options::kBoehmGc) {
    setApiError(__func__, "this build has no heap of its own; give the context a block");
    return nullptr;
  }
  return linkContext(__func__, createContext(), linkData, linkParms, globalVarName);
}

jseContext jseInitializeExternalLinkInBlock(void* block, size_t size, void* linkData,
                                            const jseExternalLinkParameters* linkParms,
                                            const jsechar* globalVarName) {
  if (block == nullptr) {
    setApiError(__func__, "the block is NULL");
    return nullptr;
  }
  Context* cx = createContext({static_cast<std::byte*>(block), size});
  return linkContext(__func__, cx, linkData, linkParms, globalVarName);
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
