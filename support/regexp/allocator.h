#pragma once

#include <cstddef>
#include <cstdint>

#include "support/poller.h"

namespace jse::regexp {

// Gives memory that is never handed back: the owner collects it, or drops it all at once. It holds
// no pointers and need not be zeroed. allocate() may return null, or leave by longjmp.
class Allocator : public Poller {
 public:
  virtual uint32_t* allocate(size_t words) = 0;

 protected:
  ~Allocator() = default;
};

}  // namespace jse::regexp
