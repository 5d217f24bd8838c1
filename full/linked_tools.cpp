// Where the runtime is linked in with the tools, every context has them.

#include "full/standard_tools.h"
#include "runtime/vm/tier.h"

namespace jse {

SourceCompiler* linkedCompiler() {
  return &standardCompiler();
}

bool startLinkedTier(Context& cx, bool isEager) {
  return startStandardTier(cx, isEager);
}

}  // namespace jse
