// Plugs jit/ into the runtime.

#include <new>

#include "jit/jit.h"
#include "jit/plugin_path.h"
#include "with_compiler/standard_tools.h"

namespace jse {

// With JSE_MIN_MEMORY there are no inline caches for it to learn from, and jit/ is not linked.
bool startStandardTier([[maybe_unused]] Context& cx, [[maybe_unused]] bool isEager) {
  if constexpr (tuning::kCaches) {
    try {
      const std::string plugin = jit::findPlugin();
      return !plugin.empty() &&
             jit::start(cx, {.pluginPath = plugin,
                             .mode = isEager ? jit::Mode::Eager : jit::Mode::Background});
    } catch (const std::bad_alloc&) {
      return false;
    }
  }
  return false;
}

}  // namespace jse
