// Plugs jit/ into the runtime.

#include "jit/jit.h"
#include "jit/plugin_path.h"
#include "runtime/vm/tier.h"

namespace jse {

// With JSE_MIN_MEMORY there are no inline caches for it to learn from, and jit/ is not linked.
bool startLinkedTier([[maybe_unused]] Context& cx, [[maybe_unused]] bool isEager) {
  if constexpr (!options::kMinMemory) {
    const std::string plugin = jit::findPlugin();
    return !plugin.empty() &&
           jit::start(cx, {.pluginPath = plugin,
                           .mode = isEager ? jit::Mode::Eager : jit::Mode::Background});
  }
  return false;
}

void stopLinkedTier([[maybe_unused]] Context& cx) {
  if constexpr (!options::kMinMemory) {
    jit::stop(cx);
  }
}

}  // namespace jse
