#pragma once

#include <cstddef>
#include <cstdint>

namespace jse::regexp {

// Gives memory that is never handed back: the owner collects it, or drops it all at once. It holds
// no pointers and need not be zeroed. allocate() may return null, or leave by longjmp.
class Allocator {
 public:
  virtual uint32_t* allocate(size_t words) = 0;
  // A long search calls this now and then, so that its owner can end it by a longjmp.
  virtual void poll() {}

 protected:
  ~Allocator() = default;
};

}  // namespace jse::regexp
