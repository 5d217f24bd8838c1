#include "runtime/vm/source_compiler.h"

namespace jse {

SourceCompiler* linkedCompiler() {
  return nullptr;
}

}  // namespace jse
