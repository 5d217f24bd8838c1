#include "runtime/libs/ecma/parts.h"
#include "runtime/libs/libraries.h"

namespace jse::libs {

void installEcma(Context& cx, Object* global) {
  if (isBuiltIn("ECMA", "BUFFER")) {
    addBufferClass(cx, global);
  }
  if (options::kDate) {
    addSystemTime(cx);
  }
  addErrorClasses(cx, global);
}

}  // namespace jse::libs
