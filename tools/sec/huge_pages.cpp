#include "tools/sec/huge_pages.h"

#include <sys/mman.h>

#include <cstdlib>

#if defined(__GLIBC__) && defined(MADV_HUGEPAGE)
#include <malloc.h>

namespace jse::tools {

void expectAllocations(size_t bytes) {
  constexpr size_t kHugePageSize = size_t{2} << 20;
  const size_t size = bytes / kHugePageSize * kHugePageSize;
  if (size == 0) {
    return;
  }
  // Then the block stays in malloc's heap once it is freed, and later ones are cut from it.
  mallopt(M_MMAP_MAX, 0);
  mallopt(M_TRIM_THRESHOLD, -1);
  auto* block = static_cast<std::byte*>(std::aligned_alloc(kHugePageSize, size));
  if (block != nullptr) {
    madvise(block, size, MADV_HUGEPAGE);
    std::free(block);
  }
}

}  // namespace jse::tools

#else

void jse::tools::expectAllocations(size_t /*bytes*/) {}

#endif
