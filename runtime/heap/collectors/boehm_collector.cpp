#include "runtime/heap/collectors/boehm_collector.h"

#include <pthread.h>
#include <sys/mman.h>

#include <atomic>
#include <cstdlib>
#include <span>

#include "runtime/core/callout.h"
#include "runtime/core/context.h"
#include "runtime/heap/collectors/boehm_library.h"
#include "runtime/heap/collectors/boehm_process.h"
#include "runtime/heap/collectors/boehm_threads.h"
#include "runtime/platform/platform.h"
#include "support/assert.h"

namespace jse {
namespace {

// Objects and strings point at their own tails. Boehm treats a pointer at an offset that it has not
// been told of as a stray one, which is slow.
constexpr size_t kLargestTailOffset = 56;

// Marks what a block leads to, while the world is stopped. Boehm's own finalizers would do that too
// late: once the weak sets have been swept, and other threads are running again.
class Reviver {
 public:
  void revive(const std::byte* block) {
    visit(reinterpret_cast<uintptr_t>(block));
    while (size_ != 0) {
      const uintptr_t* start = pending_[--size_];
      for (const uintptr_t word : std::span(start, GC_size(start) / sizeof(uintptr_t))) {
        visit(word);
      }
    }
  }

  void finish() {
    JSE_ASSERT(size_ == 0);
    if (!pending_.empty()) {
      munmap(std::as_writable_bytes(pending_).data(), pending_.size_bytes());
    }
    pending_ = {};
  }

 private:
  void visit(uintptr_t word) {
    const auto* start = static_cast<const uintptr_t*>(GC_base(reinterpret_cast<std::byte*>(word)));
    if (start == nullptr || GC_is_marked(start) != 0) {
      return;
    }
    GC_set_mark_bit(start);
    if (GC_get_kind_and_size(start, nullptr) != GC_I_PTRFREE) {
      reserve();
      JSE_ASSERT(size_ < pending_.size());
      pending_[size_++] = start;
    }
  }

  // A stopped thread may be inside malloc. The system gives only the pages that are touched.
  void reserve() {
    if (!pending_.empty()) {
      return;
    }
    const size_t count = (GC_get_heap_size() + GC_get_unmapped_bytes()) / Heap::kGranule;
    auto* pages = mmap(nullptr, count * sizeof(uintptr_t), PROT_READ | PROT_WRITE,
                       MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
    if (pages == MAP_FAILED) {
      platform::fatal("there is no memory to run destructors with");
    }
    pending_ = {static_cast<const uintptr_t**>(pages), count};
  }

  std::span<const uintptr_t*> pending_;
  size_t size_ = 0;
};

void pushRange(uintptr_t low, uintptr_t high) {
  GC_push_all_eager(reinterpret_cast<std::byte*>(low), reinterpret_cast<std::byte*>(high));
}

void pushAsRoot(const std::byte* block) {
  const auto place = reinterpret_cast<uintptr_t>(&block);
  pushRange(place, place + sizeof block);
}

class BoehmCollector final : public Collector {
 public:
  static void plugIn() {
    boehm::start();
    GC_register_displacement(Value::kStringTag);
    GC_register_displacement(Value::kInternalTag);
    for (size_t offset = sizeof(Value); offset <= kLargestTailOffset; offset += sizeof(Value)) {
      GC_register_displacement(offset);
    }
    if (GC_get_all_interior_pointers() != 0) {
      listedKind = static_cast<int>(GC_new_kind(GC_new_free_list(), GC_DS_LENGTH, 1, 1));
    }
    boehm::addRootPusher(pushRoots, nextPusher);
    listenToEvents();
  }

  std::byte* allocateScanned(Heap& heap, size_t size) override {
    if (hasMissedCollection.load(std::memory_order_relaxed) &&
        hasMissedCollection.exchange(false)) {
      listenToEvents();
    }
    if (!tuning::kFreeLists || size > Heap::kLargestListedSize) {
      return static_cast<std::byte*>(GC_malloc(size));
    }
    const size_t granules = size == 0 ? 1 : (size + Heap::kGranule - 1) / Heap::kGranule;
    JSE_ASSERT(heap.freeList(size) == nullptr);
    // The list is made in the context, which is a root.
    GC_generic_malloc_many(granules * Heap::kGranule, listedKind,
                           reinterpret_cast<decltype(GC_base(this))*>(&heap.freeList(size)));
    return heap.allocateListed(size);
  }

  std::byte* allocateData(size_t size) override {
    return static_cast<std::byte*>(GC_malloc_atomic(size));
  }

  void collect() override {
    if (holds_ != 0) {
      GC_enable();
    }
    GC_gcollect();
    if (holds_ != 0) {
      GC_disable();
    }
  }

  void hold(bool isHeld) override {
    JSE_ASSERT(isHeld || holds_ != 0);
    if (isHeld && holds_++ == 0) {
      GC_disable();
    } else if (!isHeld && --holds_ == 0) {
      GC_enable();
    }
  }

  void revive(const std::byte* block) override {
    if (isMarkingWatched) {
      reviver.revive(block);
    } else {
      pushAsRoot(block);
    }
  }

  size_t bytesInUse() const override { return GC_get_memory_use(); }
  void pause() override { GC_alloc_lock(); }
  void resume() override { GC_alloc_unlock(); }

  bool isMarked(const std::byte* block) const override {
    if (isMarkingWatched) {
      JSE_ASSERT(GC_base(const_cast<std::byte*>(block)) == block);
      return GC_is_marked(block) != 0;
    }
    pushAsRoot(block);
    return true;
  }

  std::byte* allocateContext(size_t size) override {
    return static_cast<std::byte*>(GC_malloc_uncollectable(size));
  }

  void adopt(Context& cx) override {
    JSE_ASSERT(context_ == nullptr);
    pause();
    context_ = &cx;
    next_ = first;
    first = this;
    resume();
  }

  void release(Context& cx) override {
    if (holds_ != 0) {
      GC_enable();
    }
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

 private:
  // There is room for one listener. We pass events on to the host's, and get in front again if the
  // host takes our place.
  static void listenToEvents() {
    const GC_on_collection_event_proc listener = GC_get_on_collection_event();
    if (listener != onEvent) {
      hostListener = listener;
      GC_set_on_collection_event(onEvent);
    }
  }

  static void onEvent(GC_EventType event) {
    // The host's may pass events on to us in turn.
    if (std::exchange(isInEvent, true)) {
      return;
    }
    if (event == GC_EVENT_MARK_START) {
      isMarkingWatched = true;
    } else if (event == GC_EVENT_MARK_END) {
      sweepWeakTables();
      isMarkingWatched = false;
    }
    if (const GC_on_collection_event_proc listener = hostListener) {
      listener(event);
    }
    isInEvent = false;
  }

  static void sweepWeakTables() {
    for (const BoehmCollector* each = first; each != nullptr; each = each->next_) {
      each->context_->afterMarking();
    }
    reviver.finish();
  }

  static void pushRoots() {
    for (const BoehmCollector* each = first; each != nullptr; each = each->next_) {
      forEachWaitingStack(*each->context_, boehm::stackAt, pushRange);
    }
    // We will not be told when this marking ends, so isMarked() keeps all that is held weakly.
    if (!isMarkingWatched) {
      sweepWeakTables();
      hasMissedCollection = true;
    }
    nextPusher();
  }

  // All that have a context. The allocation lock guards the list, and what only a collection uses.
  static inline BoehmCollector* first = nullptr;
  static inline Reviver reviver;
  static inline bool isMarkingWatched = false;
  static inline bool isInEvent = false;

  static inline std::atomic<bool> hasMissedCollection = false;
  static inline std::atomic<GC_on_collection_event_proc> hostListener = nullptr;
  static inline boehm::RootPusher nextPusher = nullptr;
  // Where a pointer just past a block keeps it, Boehm's own kind pads each block with a word.
  static inline int listedKind = GC_I_NORMAL;

  Context* context_ = nullptr;
  BoehmCollector* next_ = nullptr;
  uint32_t holds_ = 0;
};

}  // namespace

Collector* makeBoehmCollector() {
  static pthread_once_t pluggedIn = PTHREAD_ONCE_INIT;
  pthread_once(&pluggedIn, BoehmCollector::plugIn);
  auto* memory = static_cast<std::byte*>(std::malloc(sizeof(BoehmCollector)));
  return memory != nullptr ? new (memory) BoehmCollector : nullptr;
}

}  // namespace jse
