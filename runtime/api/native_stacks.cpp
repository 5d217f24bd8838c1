// The threads and the C stacks that the host calls from.

#include "runtime/api/api_call.h"

using namespace jse;
using namespace jse::api;

bool api::admitThread(const char* function, [[maybe_unused]] bool hasFixedHeap) {
  if (!platform::stackAt(platform::stackPosition())) {
    setApiError(function, "this is not the thread's stack; declare it with jseAddCoroutineStack");
    return false;
  }
  if constexpr (options::kBoehmGc) {
    if (!hasFixedHeap) {
      boehm::joinThread();
    }
  }
  return true;
}

namespace {

const char* declare(uintptr_t low, size_t size) {
  if (low == 0 || size > UINTPTR_MAX - low) {
    return "that is not a range of memory";
  }
  if (size < platform::kLeastDeclaredStack) {
    return "a stack needs at least 64 KiB";
  }
  switch (platform::declareStack({low, low + size})) {
    case platform::StackDeclaration::Done:
      break;
    case platform::StackDeclaration::Overlaps:
      return "it overlaps a stack that has been added";
    case platform::StackDeclaration::OutOfMemory:
      return "out of memory";
  }
  return nullptr;
}

}  // namespace

jsebool jseAddCoroutineStack(const void* lowest, size_t size) {
  const char* reason = declare(reinterpret_cast<uintptr_t>(lowest), size);
  if (reason != nullptr) {
    setApiError(__func__, reason);
  }
  return reason == nullptr;
}

void jseRemoveCoroutineStack(const void* lowest) {
  if (!platform::forgetStack(reinterpret_cast<uintptr_t>(lowest))) {
    setApiError(__func__, "no stack that has been added starts there");
  }
}
