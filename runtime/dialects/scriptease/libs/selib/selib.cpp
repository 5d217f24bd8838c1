#include "runtime/core/array.h"
#include "runtime/core/conversions.h"
#include "runtime/core/properties.h"
#include "runtime/dialects/scriptease/core/security.h"
#include "runtime/dialects/scriptease/libs/selib/parts.h"

namespace jse::libs {
namespace {

Value getObjectProperties(Context& cx, const Arguments& args) {
  const Value object = valueOrUndefined(cx, args[0]);
  Array* names = Array::make(cx);
  if (object.isObject()) {
    for (const PropertyKey key : ownKeys(cx, object.asObject(), KeyFilter::Enumerable)) {
      if (toBoolean(args[1]) || !getProperty(cx, object, key).isUndefined()) {
        names->push(cx, key.toString(cx));
      }
    }
  }
  names->push(cx, Value::null());
  return names;
}

Value inSecurity(Context& cx, const Arguments& args) {
  Security* security = currentSecurity(cx);
  if (security != nullptr) {
    const Value information = args[0];
    initializeSecurity(cx, *security, {&information, 1});
  }
  return Value::boolean(security != nullptr);
}

constexpr auto kSelibFunctions =
    builtIn("SELIB", std::array{
                         secure("getObjectProperties", getObjectProperties, 1).byReference(0),
                         secure("inSecurity", inSecurity, 0),
                     });

}  // namespace

void installSElib(Context& cx, Object* global, const Selection& chosen) {
  addToLibrary(cx, global, "SElib", kSelibFunctions.span(), chosen);
  addBlob(cx, global, chosen);
  addMemoryAccess(cx, global, chosen);
  addDirectory(cx, global, chosen);
  addPaths(cx, global, chosen);
  addInterpret(cx, global, chosen);
  addThreads(cx, global, chosen);
  addSpawn(cx, global, chosen);
  addSuspend(cx, global, chosen);
  addDynamicLink(cx, global, chosen);
}

}  // namespace jse::libs
