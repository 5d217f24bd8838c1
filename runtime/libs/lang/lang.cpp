#include "runtime/libs/lang/parts.h"
#include "runtime/libs/libraries.h"

namespace jse::libs {

void installLang(Context& cx, Object* global) {
  addVariableFunctions(cx, global);
  addAttributeFunctions(cx, global);
  addConversions(cx, global);
}

}  // namespace jse::libs
