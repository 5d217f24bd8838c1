#include "runtime/core/observation.h"

namespace jse {
namespace {

bool isObserved(const Object* object) {
  return tuning::kCaches && object->shape->has(ShapeFlag::Observed);
}

void startEpoch(Observations& observations, Object* changed) {
  if (observations.canObserve()) {
    observations.epoch++;
  }
  observations.keyFilter = {};
  changed->shape->flags.remove(ShapeFlag::Observed);
}

}  // namespace

void Observations::keyWillChange(Object* object, PropertyKey key) {
  if (isObserved(object) && (keyFilter[filterWord(key)] & filterBit(key)) != 0) {
    startEpoch(*this, object);
  }
  valueWillChange(object, key);
}

void Observations::slotsWillMove(Object* object) {
  if (isObserved(object)) {
    startEpoch(*this, object);
  }
}

void Observations::layoutWillChange(Object* object) {
  slotsWillMove(object);
  valueWillChange(object, PropertyKey());
}

}  // namespace jse
