// The host's own memory. Kept apart because it needs malloc.

#include "jse/allocation.h"

#include <algorithm>
#include <cstdlib>

#include "runtime/platform/platform.h"

void* jseMalloc(jseContext /*jsecontext*/, size_t size) {
  return std::malloc(size);
}

void* jseRealloc(jseContext /*jsecontext*/, void* memory, size_t size) {
  return std::realloc(memory, size);
}

void* jseMustAlloc(jseContext jsecontext, size_t size) {
  return jseMustRealloc(jsecontext, nullptr, size);
}

void* jseMustRealloc(jseContext /*jsecontext*/, void* memory, size_t size) {
  // For no bytes, realloc may give null although nothing has failed.
  auto* resized = std::realloc(memory, std::max<size_t>(size, 1));
  if (resized == nullptr) {
    jse::platform::fatal("jseMustAlloc or jseMustRealloc ran out of memory");
  }
  return resized;
}

void jseMustFree(jseContext /*jsecontext*/, void* memory) {
  std::free(memory);
}
