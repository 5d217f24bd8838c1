#include "runtime/debug/file_names.h"

#include <algorithm>

#include "runtime/api/byte_buffer.h"
#include "runtime/debug/statements.h"

namespace jse::debug {

std::span<const std::string_view> FileNames::addFrom(Context& cx, const Unit& unit) {
  if (std::ranges::find(searchedUnits_, &unit) != searchedUnits_.end()) {
    return {};
  }
  if (searchedUnits_.size() == kMostSearchedUnits) {
    searchedUnits_ = {};
  }
  searchedUnits_.push(cx.heap, &unit);
  const uint32_t oldCount = names_.size();
  forEachFileName(unit.file(), [&](std::string_view name) {
    if (std::ranges::find(names_, name) == names_.end()) {
      names_.push(cx.heap, api::joinText(cx, {name}));
    }
  });
  return names_.span().subspan(oldCount);
}

}  // namespace jse::debug
