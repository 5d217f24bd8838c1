// Where the runtime is linked in with the tools, every context has them.

#include "runtime/vm/tier.h"
#include "with_compiler/standard_tools.h"

namespace jse {

SourceCompiler* linkedCompiler() {
  return &standardCompiler();
}

bool startLinkedTier(Context& cx, bool isEager) {
  return startStandardTier(cx, isEager);
}

}  // namespace jse
