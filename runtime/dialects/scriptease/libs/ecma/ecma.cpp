#include "runtime/dialects/scriptease/libs/ecma/parts.h"
#include "runtime/dialects/scriptease/libs/libraries.h"

namespace jse::libs {

void installEcma(Context& cx, Object* global, const Selection& chosen) {
  if (isBuiltIn("ECMA", "BUFFER") && chosen.has("Buffer")) {
    addBufferClass(cx, global);
  }
  if (options::kDate) {
    addSystemTime(cx, chosen);
  }
  addErrorClasses(cx, global, chosen);
}

}  // namespace jse::libs
