#include "runtime/api/variable_table.h"

#include <algorithm>

#include "runtime/core/context.h"

namespace jse::api {
namespace {

// It stands in the table for each variable that was dropped. No handle finds it, so none changes
// it.
constinit Variable vacancy;

}  // namespace

void VariableTable::addFree(Context& cx) {
  auto* variable = cx.heap.make<Variable>();
  uint32_t index = tuning::kReclaimsEagerly ? firstVacancy_ : all_.size();
  while (index < all_.size() && all_[index] != &vacancy) {
    index++;
  }
  firstVacancy_ = index;
  if (index == kGeneration / 2) {
    throwRangeError(cx, "The host holds too many variables");
  }
  if (index == all_.size()) {
    all_.push(cx.heap, variable);
  } else {
    all_[index] = variable;
  }
  variable->id = (firstId() + spentIds_) | uintptr_t{index} << 1 | 1;
  release(*variable);
}

void VariableTable::dropFree() {
  while (free_ != nullptr) {
    const auto index = static_cast<uint32_t>(free_->id % kGeneration >> 1);
    spentIds_ = std::max(spentIds_, (free_->id - firstId()) / kGeneration * kGeneration);
    firstVacancy_ = std::min(firstVacancy_, index);
    all_[index] = &vacancy;
    // A stale pointer to one must not keep the rest.
    free_ = std::exchange(free_->next, nullptr);
  }
}

}  // namespace jse::api
