#include "runtime/core/boehm_collector.h"

#define GC_THREADS
#define GC_NO_THREAD_REDIRECTS
#include <gc/gc.h>
#include <gc/gc_inline.h>
#include <gc/gc_mark.h>
#include <pthread.h>
#include <sys/mman.h>

#include <csignal>
#include <cstdlib>
#include <span>

#include "runtime/core/context.h"
#include "runtime/platform/platform.h"

namespace jse {
namespace {

// A collection costs much the same however little garbage there is, so let some pile up.
constexpr size_t kLeastBytesBetweenCollections = size_t{8} << 20;
constexpr GC_word kFreeSpaceDivisor = 2;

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
    if (isHeld && holds_++ == 0) {
      GC_disable();
    } else if (!isHeld && --holds_ == 0) {
      GC_enable();
    }
  }

  void revive(const std::byte* block) override { reviver.revive(block); }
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

  static void onCollectionEvent(GC_EventType event) {
    if (event != GC_EVENT_MARK_END) {
      return;
    }
    for (const BoehmCollector* each = first; each != nullptr; each = each->next_) {
      each->context_->afterMarking();
    }
    reviver.finish();
  }

 private:
  // All that have a context. The allocation lock guards the list.
  static inline BoehmCollector* first = nullptr;
  static inline Reviver reviver;

  Context* context_ = nullptr;
  BoehmCollector* next_ = nullptr;
  uint32_t holds_ = 0;
};

// Set for each thread that this file has made known to Boehm.
pthread_key_t joinedKey;
bool startedBoehm = false;
pthread_t startingThread;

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
    // A host does not expect threads that it did not make.
    GC_set_markers_count(1);
    // This need not be the process's first thread.
    const GC_stack_base bottom = {reinterpret_cast<std::byte*>(platform::stackBase())};
    GC_set_stackbottom(nullptr, &bottom);
    GC_INIT();
    startedBoehm = true;
    startingThread = pthread_self();
  }
  GC_register_displacement(Value::kStringTag);
  GC_register_displacement(Value::kInternalTag);
  for (size_t offset = sizeof(Value); offset <= kLargestTailOffset; offset += sizeof(Value)) {
    GC_register_displacement(offset);
  }
  GC_set_on_collection_event(BoehmCollector::onCollectionEvent);
}

void ensureStarted() {
  static pthread_once_t started = PTHREAD_ONCE_INIT;
  pthread_once(&started, startBoehm);
}

void allowThreads() {
  ensureStarted();
  GC_allow_register_threads();
  pthread_key_create(&joinedKey, [](auto /*value*/) {
    hasJoinedBoehm = false;
    GC_unregister_my_thread();
  });
}

[[gnu::noinline]] void joinThisThread() {
  static pthread_once_t allowed = PTHREAD_ONCE_INIT;
  pthread_once(&allowed, allowThreads);

  // Boehm stops a thread with these, and would wait for ever for one that blocks them.
  sigset_t signals;
  sigemptyset(&signals);
  sigaddset(&signals, GC_get_suspend_signal());
  sigaddset(&signals, GC_get_thr_restart_signal());
  pthread_sigmask(SIG_UNBLOCK, &signals, nullptr);

  const GC_stack_base bottom = {reinterpret_cast<std::byte*>(platform::stackBase())};
  const bool isStarter = startedBoehm && pthread_equal(startingThread, pthread_self()) != 0;
  if (GC_register_my_thread(&bottom) == GC_SUCCESS || isStarter) {
    pthread_setspecific(joinedKey, &hasJoinedBoehm);
  }
  hasJoinedBoehm = true;
}

}  // namespace

[[gnu::tls_model("initial-exec")]] constinit thread_local bool hasJoinedBoehm = false;

void joinBoehmThreads() {
  if (!hasJoinedBoehm) [[unlikely]] {
    joinThisThread();
  }
}

Collector* makeBoehmCollector() {
  ensureStarted();
  auto* memory = static_cast<std::byte*>(std::malloc(sizeof(BoehmCollector)));
  return memory != nullptr ? new (memory) BoehmCollector : nullptr;
}

}  // namespace jse
