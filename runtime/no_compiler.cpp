// What `jse-rt` has in the place of with_compiler/.

#include "runtime/vm/source_compiler.h"
#include "runtime/vm/tier.h"

namespace jse {

SourceCompiler* linkedCompiler() {
  return nullptr;
}

bool startLinkedTier(Context& /*cx*/, bool /*isEager*/) {
  return false;
}

}  // namespace jse
