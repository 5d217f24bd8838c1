#include "runtime/dialects/scriptease/libs/lang/parts.h"
#include "runtime/dialects/scriptease/libs/libraries.h"

namespace jse::libs {

void installLang(Context& cx, Object* global, const Selection& chosen) {
  addVariableFunctions(cx, global, chosen);
  addAttributeFunctions(cx, global, chosen);
  addConversions(cx, global, chosen);
}

}  // namespace jse::libs
