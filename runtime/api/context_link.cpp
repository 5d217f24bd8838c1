#include "runtime/api/context_link.h"

#include <atomic>
#include <cstdlib>
#include <utility>

#include "runtime/api/host_state.h"

namespace jse::api {
namespace {

// Ended links wait in a queue, so that a stale jseContext is not soon a live one again.
class LinkPool {
 public:
  // Null if there is no memory.
  ContextLink* take() {
    lock();
    ContextLink* link = nullptr;
    if (size_ > kLeastWaiting) {
      link = std::exchange(first_, first_->previous);
      size_--;
    }
    unlock();
    return link != nullptr ? link : static_cast<ContextLink*>(std::malloc(sizeof(ContextLink)));
  }

  void give(ContextLink* link) {
    link->previous = nullptr;
    lock();
    (size_++ == 0 ? first_ : last_->previous) = link;
    last_ = link;
    unlock();
  }

 private:
  static constexpr size_t kLeastWaiting = 256;

  void lock() {
    while (isLocked_.test_and_set(std::memory_order_acquire)) {
    }
  }
  void unlock() { isLocked_.clear(std::memory_order_release); }

  std::atomic_flag isLocked_;
  ContextLink* first_ = nullptr;
  ContextLink* last_ = nullptr;
  size_t size_ = 0;
};

constinit LinkPool pool;

}  // namespace

ContextLink* makeLink(HostState& host) {
  if (!options::kHosted) {
    return new (host.cx.heap.allocate(sizeof(ContextLink))) ContextLink{&host};
  }
  ContextLink* memory = pool.take();
  if (memory == nullptr) {
    throwOutOfMemory(host.cx);
  }
  return new (memory) ContextLink{&host};
}

void endLink(ContextLink* link) {
  while (link != nullptr) {
    ContextLink* ended = std::exchange(link, link->previous);
    ended->self = nullptr;
    if (options::kHosted) {
      pool.give(ended);
    }
  }
}

}  // namespace jse::api
