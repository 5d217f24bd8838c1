#include <algorithm>

#include "runtime/core/vm_hooks.h"
#include "runtime/vm/inline_cache.h"
#include "runtime/vm/interpreter.h"

namespace jse {
namespace {

// The sites that have a PropertyCache come first.
void emptyCaches(FunctionCode& code) {
  const uint32_t count = code.record().siteEnds[static_cast<size_t>(tokfmt::SiteKind::SetGlobal)];
  for (Site& site : std::span(code.sites, count)) {
    const PropertyKey key = site.property.key;
    site.property = {};
    site.property.key = key;
  }
}

}  // namespace

void forgetAssumptions(Context& cx) {
  if (options::kMinMemory) {
    return;
  }
  if (cx.tier != nullptr) {
    cx.tier->withdrawAll();
  }
  cx.units.forEach<Unit>(cx.heap.collector(), [&](const Unit& unit) {
    for (FunctionCode* code : unit.loadedFunctions()) {
      if (code != nullptr && code->sites != nullptr) {
        emptyCaches(*code);
        code->dispatch = warmDispatchFor(cx, *code);
      }
    }
  });
  cx.megamorphicCache = nullptr;
  // A running loop then picks up its function's new handlers.
  cx.attention.request();
}

}  // namespace jse
