#include "runtime/api/context_link.h"

#include <cstdlib>
#include <utility>

#include "runtime/api/host_state.h"
#include "runtime/platform/process_lock.h"

namespace jse::api {
namespace {

// Ended links wait in a queue, so that a stale jseContext is not soon a live one again.
class LinkPool {
 public:
  // Null if there is no memory.
  ContextLink* take() {
    const platform::ProcessLock lock;
    if (size_ <= kLeastWaiting) {
      return static_cast<ContextLink*>(std::malloc(sizeof(ContextLink)));
    }
    size_--;
    return std::exchange(first_, first_->previous);
  }

  void give(ContextLink* link) {
    link->previous = nullptr;
    const platform::ProcessLock lock;
    (size_++ == 0 ? first_ : last_->previous) = link;
    last_ = link;
  }

 private:
  static constexpr size_t kLeastWaiting = 256;

  ContextLink* first_ = nullptr;
  ContextLink* last_ = nullptr;
  size_t size_ = 0;
};

constinit LinkPool pool;

}  // namespace

ContextLink* makeLink(HostState& host) {
  if constexpr (!options::kHosted) {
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
    if constexpr (options::kHosted) {
      pool.give(ended);
    }
  }
}

}  // namespace jse::api
