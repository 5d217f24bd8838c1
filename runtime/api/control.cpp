// The collector, the JIT and interrupts, as the host controls them.

#include "runtime/api/boundary.h"
#include "runtime/api/tooling.h"
#include "runtime/core/vm_hooks.h"
#include "runtime/dialects/scriptease/core/destructors.h"
#include "runtime/vm/tier.h"

using namespace jse;
using namespace jse::api;

namespace {

void collect(Context& cx) {
  forgetDeadStack(cx);
  wipeDeadNativeStack();
  cx.heap.collector().collect();
  if (options::kDynamicObjects && cx.destructors != nullptr) {
    cx.destructors->runDue(cx);
  }
}

}  // namespace

void jseGarbageCollect(jseContext jsecontext, uint action) {
  const ApiCall call(jsecontext, __func__);
  if (!call.require(action <= JSE_GARBAGE_ON, "unknown action")) {
    return;
  }
  wipeDeadNativeStack();
  call.run([&] {
    uint32_t& holds = call.host().extras().collectionHolds;
    if (action == JSE_GARBAGE_COLLECT) {
      collect(call.cx());
    } else if (action == JSE_GARBAGE_OFF || call.require(holds != 0, "collection is not off")) {
      holds = action == JSE_GARBAGE_OFF ? holds + 1 : holds - 1;
      call.cx().heap.collector().hold(action == JSE_GARBAGE_OFF);
    }
  });
}

bool api::enableJit(jseContext context, jseJitMode mode, bool (*start)(Context& cx, bool isEager)) {
  const ApiCall call(context, "jseEnableJit");
  return call.require(mode == JSE_JIT_BACKGROUND || mode == JSE_JIT_EAGER, "unknown mode") &&
         (call.cx().tier != nullptr || start(call.cx(), mode == JSE_JIT_EAGER));
}

jsebool jseEnableJit(jseContext jsecontext, jseJitMode mode) {
  return enableJit(jsecontext, mode, startLinkedTier);
}

// It uses no ApiCall, which is not for a signal handler or for a thread that the heap does not
// know.
void jseInterrupt(jseContext jsecontext) {
  const ContextLink* link = ApiCall::liveLink(jsecontext);
  if (link == nullptr || !options::kHostControl) {
    setApiError(__func__,
                link == nullptr ? "that is not a live context" : "it needs JSE_HOST_CONTROL");
    return;
  }
  link->host->cx.attention.interrupt();
}

jseContext jseAppExternalLinkRequest(jseContext jsecontext, jsebool initialize) {
  const ApiCall call(jsecontext, __func__);
  const jseAppLinkFunc link = call.isValid() ? call.host().parameters.AppLinkFunc : nullptr;
  // Outside any attempt(), since it may end this very context.
  return call.require(link != nullptr, "the context has no AppLinkFunc")
             ? link(jsecontext, initialize)
             : nullptr;
}
