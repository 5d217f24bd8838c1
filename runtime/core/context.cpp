#include "runtime/core/context.h"

#include <utility>

#include "runtime/core/dialect_hooks.h"
#include "runtime/core/storage.h"

namespace jse {

void Context::afterMarking() {
  if (options::kDynamicObjects && destructors != nullptr) {
    dialect::reviveDestructibles(*this);
  }
  if (tuning::kCaches) {
    units.sweep(*this, WeakHashTable::hashOfAddress);
  }
  atoms.sweep(*this);
  transitions.sweep(*this, Shape::hashOfShared);
}

void Context::swapRealm(Realm& other) {
  constexpr auto kGlobal = static_cast<size_t>(Intrinsic::Global);
  if (other.intrinsics[kGlobal] == nullptr) {
    // What is made later would be linked to the wrong objects.
    for (size_t id = 0; id < kIntrinsicCount; id++) {
      if (library_[id] != nullptr) {
        storage::materialize(*this, intrinsic(static_cast<Intrinsic>(id)));
      }
    }
    other.intrinsics[kGlobal] = global();
  }
  std::swap(intrinsics_, other.intrinsics);
  std::swap(shapes, other.shapes);
}

}  // namespace jse
