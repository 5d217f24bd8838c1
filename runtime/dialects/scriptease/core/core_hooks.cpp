#include <algorithm>

#include "runtime/core/dialect_hooks.h"
#include "runtime/dialects/scriptease/core/destructors.h"
#include "runtime/dialects/scriptease/core/dialect_names.h"
#include "runtime/dialects/scriptease/core/security.h"

namespace jse {

constexpr std::array<String, static_cast<size_t>(DialectName::Count)> kDialectNames = {
    String("_get"),      String("_put"),          String("_canPut"),    String("_hasProperty"),
    String("_delete"),   String("_defaultValue"), String("_construct"), String("_call"),
    String("_operator"), String("_prototype"),    String("arguments"),  String("__parent__"),
    String("buffer")};

String* dialect::findName(TextView text, uint32_t hash) {
  const auto* found = std::ranges::find_if(kDialectNames, [&](const String& atom) {
    return atom.hash() == hash && atom.flatView() == text;
  });
  return found != kDialectNames.end() ? const_cast<String*>(found) : nullptr;
}

String* dialect::bufferTypeName() {
  return nameOf(DialectName::Buffer);
}

void dialect::reviveDestructibles(Context& cx) {
  cx.destructors->reviveUnreachable(cx);
}

Security* dialect::runningSecurity(Context& cx) {
  return currentSecurity(cx);
}

}  // namespace jse
