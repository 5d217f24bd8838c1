#include "runtime/core/boehm_collector.h"

#define GC_THREADS
#define GC_NO_THREAD_REDIRECTS
#include <gc/gc.h>
#include <gc/gc_mark.h>
#include <pthread.h>

#include <cstdlib>

#include "runtime/core/context.h"

namespace jse {
namespace {

// A collection costs much the same however little garbage there is, so let some pile up.
constexpr size_t kLeastBytesBetweenCollections = size_t{8} << 20;
constexpr GC_word kFreeSpaceDivisor = 2;

// Objects and strings point at their own tails. Boehm treats a pointer at an offset that it has not
// been told of as a stray one, which is slow.
constexpr size_t kLargestTailOffset = 56;

class BoehmCollector final : public Collector {
 public:
  std::byte* allocateScanned(Heap& heap, size_t size) override {
    if (options::kMinMemory || size > Heap::kLargestListedSize) {
      return static_cast<std::byte*>(GC_malloc(size));
    }
    const size_t granules = size == 0 ? 1 : (size + Heap::kGranule - 1) / Heap::kGranule;
    heap.freeList(size) = static_cast<Heap::FreeBlock*>(GC_malloc_many(granules * Heap::kGranule));
    return heap.allocateListed(size);
  }

  std::byte* allocateData(size_t size) override {
    return static_cast<std::byte*>(GC_malloc_atomic(size));
  }

  void collect() override { GC_gcollect(); }
  size_t bytesInUse() const override { return GC_get_memory_use(); }
  bool isMarked(const std::byte* block) const override { return GC_is_marked(block) != 0; }
  void pause() override { GC_alloc_lock(); }
  void resume() override { GC_alloc_unlock(); }

  std::byte* allocateContext(size_t size) override {
    return static_cast<std::byte*>(GC_malloc_uncollectable(size));
  }

  void adopt(Context& cx) override {
    pause();
    context_ = &cx;
    next_ = first;
    first = this;
    resume();
  }

  void release(Context& cx) override {
    pause();
    BoehmCollector** link = &first;
    while (*link != this) {
      link = &(*link)->next_;
    }
    *link = next_;
    resume();
    GC_free(&cx);
    std::free(this);
  }

  static void onCollectionEvent(GC_EventType event) {
    if (event != GC_EVENT_MARK_END) {
      return;
    }
    for (const BoehmCollector* each = first; each != nullptr; each = each->next_) {
      each->context_->sweepWeakSets();
    }
  }

 private:
  // All that have a context. The allocation lock guards the list.
  static inline BoehmCollector* first = nullptr;

  Context* context_ = nullptr;
  BoehmCollector* next_ = nullptr;
};

void startBoehm() {
  // A host that uses Boehm itself has started it already, and keeps its settings.
  if (GC_is_init_called() == 0) {
    GC_set_all_interior_pointers(0);
    // Contexts and stacks are the only roots; the static data of LLVM alone is megabytes.
    GC_set_no_dls(1);
    GC_set_dont_precollect(1);
    GC_set_warn_proc(GC_ignore_warn_proc);
    GC_set_min_bytes_allocd(kLeastBytesBetweenCollections);
    GC_set_free_space_divisor(kFreeSpaceDivisor);
    GC_INIT();
  }
  GC_register_displacement(Value::kStringTag);
  GC_register_displacement(Value::kInternalTag);
  for (size_t offset = sizeof(Value); offset <= kLargestTailOffset; offset += sizeof(Value)) {
    GC_register_displacement(offset);
  }
  GC_set_on_collection_event(BoehmCollector::onCollectionEvent);
}

}  // namespace

Collector* makeBoehmCollector() {
  static pthread_once_t started = PTHREAD_ONCE_INIT;
  pthread_once(&started, startBoehm);
  auto* memory = static_cast<std::byte*>(std::malloc(sizeof(BoehmCollector)));
  return memory != nullptr ? new (memory) BoehmCollector : nullptr;
}

}  // namespace jse
