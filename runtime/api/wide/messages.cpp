// The wide form of the calls that replace the text of messages.

#include <algorithm>

#include "runtime/api/resource_table.h"
#include "runtime/api/wide/state.h"
#include "runtime/api/wide/transcoding.h"
#include "runtime/platform/process_lock.h"

using namespace jse;
using namespace jse::api;
using namespace jse::api::wide;

namespace {

const char* relayGetResource(jseContext context, uint id) {
  const ApiCall call(context, "jseGetResourceFunc");
  const char16_t* answer = call.host().extras().wideState->getResource(context, id);
  const char* text = nullptr;
  call.run([&] { text = transcodeInHeap(call.cx(), answer); });
  return text;
}

// Each is made when it is first asked for, and is never freed. Null if there is no memory.
const char16_t* wideTextOf(const Resource& resource) {
  static char16_t** texts = nullptr;
  const std::span<const Resource> all = allResources();
  const platform::ProcessLock lock;
  if (texts == nullptr) {
    texts = static_cast<char16_t**>(std::calloc(all.size(), sizeof(char16_t*)));
  }
  if (texts == nullptr) {
    return nullptr;
  }
  char16_t*& text = texts[&resource - all.data()];
  if (text == nullptr) {
    text = static_cast<char16_t*>(std::calloc(resource.text.size() + 1, sizeof(char16_t)));
    transcode(resource.text, text);
  }
  return text;
}

}  // namespace

jsebool jseSetResourceFuncW(jseContext jsecontext, jseGetResourceFuncW getResource) {
  const ApiCall call(jsecontext, "jseSetResourceFunc");
  WideState* state = nullptr;
  if (!call.run([&] { state = &wideStateOf(call.host()); })) {
    return False;
  }
  // It is asked about one message at once.
  const jseGetResourceFuncW earlier = state->getResource;
  state->getResource = getResource != nullptr ? getResource : earlier;
  const jsebool isSet =
      jseSetResourceFunc(jsecontext, getResource != nullptr ? relayGetResource : nullptr);
  if (isSet == False && earlier != nullptr) {
    state->getResource = earlier;
  }
  return isSet;
}

const jsewchar* jseGetResourceTextW(uint id) {
  const std::span<const Resource> all = allResources();
  const auto found = std::ranges::find(all, id, &Resource::id);
  if (found == all.end()) {
    return nullptr;
  }
  const char16_t* text = wideTextOf(*found);
  if (text == nullptr) {
    setApiError("jseGetResourceText", "out of memory");
  }
  return text;
}
