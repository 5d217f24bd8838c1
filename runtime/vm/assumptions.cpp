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

bool isRunning(const Context& cx, const FunctionCode& code) {
  const Frame* frame = cx.frame;
  while (frame != nullptr && frame->code != &code) {
    frame = frame->caller;
  }
  return frame != nullptr;
}

// Handlers and compiled code hold on to the side table that they are using.
void dropSideTable(const Context& cx, FunctionCode& code) {
  emptyCaches(code);
  if (code.tierState == nullptr && !isRunning(cx, code)) {
    code.sites = nullptr;
    code.dispatch = &kColdDispatch;
    code.budget = kColdBudget;
  }
}

// Under JSE_MIN_MEMORY there is no list of units, and no handler that holds on to a table.
void dropSideTablesOfRunningUnits(const Context& cx) {
  for (const Frame* frame = cx.frame; frame != nullptr; frame = frame->caller) {
    if (frame->code == nullptr) {
      continue;
    }
    for (FunctionCode* code : frame->code->unit->loadedFunctions()) {
      if (code != nullptr) {
        code->sites = nullptr;
      }
    }
  }
}

template <typename Visit>
void forEachWarmFunction(Context& cx, const Visit& visit) {
  cx.units.forEach<Unit>(cx.heap.collector(), [&](const Unit& unit) {
    for (FunctionCode* code : unit.loadedFunctions()) {
      if (code != nullptr && code->sites != nullptr) {
        visit(*code);
      }
    }
  });
}

}  // namespace

void dropCaches(Context& cx) {
  if (options::kRegExp) {
    cx.recentPatterns = nullptr;
  }
  if (!tuning::kCaches) {
    dropSideTablesOfRunningUnits(cx);
    return;
  }
  if (cx.tier != nullptr) {
    cx.tier->dropIdleCode();
  }
  if (cx.dropHostSpares != nullptr) {
    cx.dropHostSpares(cx);
  }
  forEachWarmFunction(cx, [&](FunctionCode& code) { dropSideTable(cx, code); });
  cx.megamorphicCache = nullptr;
  cx.transitions.forEach<Shape>(cx.heap.collector(),
                                [](Shape& shape) { shape.forInKeys = nullptr; });
}

void forgetAssumptions(Context& cx) {
  if (!tuning::kCaches) {
    return;
  }
  if (cx.tier != nullptr) {
    cx.tier->withdrawAll();
  }
  forEachWarmFunction(cx, [&](FunctionCode& code) {
    emptyCaches(code);
    code.dispatch = warmDispatchFor(cx, code);
  });
  cx.megamorphicCache = nullptr;
  // A running loop then picks up its function's new handlers.
  cx.attention.request();
}

}  // namespace jse
