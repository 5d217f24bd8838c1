#include "runtime/heap/collectors/boehm_process.h"

#include <pthread.h>

#include <cstddef>

#include "runtime/heap/collectors/boehm_library.h"
#include "runtime/platform/modules.h"
#include "runtime/platform/native_stack.h"

namespace jse::boehm {
namespace {

// A collection costs much the same however little garbage there is, so let some pile up.
constexpr size_t kLeastBytesBetweenCollections = size_t{8} << 20;
constexpr GC_word kFreeSpaceDivisor = 2;

bool isTakenOver = false;
bool isHostsCollector = false;
[[gnu::tls_model("initial-exec")]] constinit thread_local bool isStartingThread = false;

// These decide when a collection runs, and not what it keeps.
void pace() {
  GC_set_warn_proc(GC_ignore_warn_proc);
  GC_set_min_bytes_allocd(kLeastBytesBetweenCollections);
  GC_set_free_space_divisor(kFreeSpaceDivisor);
}

void initialize() {
  if (isTakenOver) {
    GC_set_all_interior_pointers(0);
    // Contexts and stacks are the only roots; the static data of LLVM alone is megabytes.
    GC_set_no_dls(1);
  }
  if (otherUsers() != OtherUsers::Some) {
    pace();
  }
  GC_set_dont_precollect(1);
  GC_set_handle_fork(1);
  // A host does not expect threads that it did not make.
  GC_set_markers_count(1);
  // This need not be the process's first thread.
  const GC_stack_base bottom = {reinterpret_cast<std::byte*>(platform::threadStack().base)};
  GC_set_stackbottom(nullptr, &bottom);
  GC_INIT();
  isStartingThread = true;
}

void startOnce() {
  // The collector is given functions of ours, and never gives them back.
  if (!isTakenOver) {
    platform::keepEngineLoaded();
  }
  isHostsCollector = GC_is_init_called() != 0;
  if (!isHostsCollector) {
    initialize();
  }
}

}  // namespace

void takeOver() {
  isTakenOver = true;
}

bool ownsProcess() {
  return isTakenOver;
}

void start() {
  static pthread_once_t started = PTHREAD_ONCE_INIT;
  pthread_once(&started, startOnce);
}

bool wasStartedOnThisThread() {
  return isStartingThread;
}

OtherUsers otherUsers() {
  if (isTakenOver) {
    return OtherUsers::None;
  }
  if (isHostsCollector || platform::anotherModuleUses("libgc.so", "GC_")) {
    return OtherUsers::Some;
  }
  return platform::engineIsItsOwnModule() ? OtherUsers::None : OtherUsers::Perhaps;
}

void addRootPusher(RootPusher push, RootPusher& next) {
  GC_alloc_lock();
  next = GC_get_push_other_roots();
  GC_set_push_other_roots(push);
  GC_alloc_unlock();
}

}  // namespace jse::boehm
