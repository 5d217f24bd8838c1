// Kept apart because it needs malloc: a token buffer may outlast its context.

#include <algorithm>
#include <cstdlib>

#include "runtime/api/boundary.h"
#include "runtime/api/source.h"

using namespace jse;
using namespace jse::api;

void* jseCreateCodeTokenBuffer(jseContext jsecontext, const jsechar* source,
                               jsebool sourceIsFileName, uint* bufferLen) {
  const ApiCall call(jsecontext, __func__);
  if (bufferLen != nullptr) {
    *bufferLen = 0;
  }
  if (!call.isValid()) {
    return nullptr;
  }
  if (source == nullptr) {
    call.refuse("the source is NULL");
    return nullptr;
  }
  Context& cx = call.cx();
  uint8_t* buffer = nullptr;
  const bool isCompiled = attemptScript(call.host(), /*trapsErrors=*/false, [&] {
    const tokfmt::Bytes tokens = compileSource(
        cx, sourceIsFileName != False ? readSource(cx, source) : Source{.text = source},
        Purpose::Save);
    buffer = static_cast<uint8_t*>(std::malloc(tokens.size()));
    if (buffer == nullptr) {
      throwOutOfMemory(cx);
    }
    std::ranges::copy(tokens, buffer);
    if (bufferLen != nullptr) {
      *bufferLen = static_cast<uint>(tokens.size());
    }
  });
  if (!isCompiled) {
    printException(call.host());
  }
  return buffer;
}

void jseDestroyCodeTokenBuffer(jseContext /*jsecontext*/, void* buffer) {
  std::free(buffer);
}
