#include "runtime/dialects/scriptease/libs/selection.h"

#include <algorithm>

#include "runtime/api/byte_buffer.h"

namespace jse::libs {

Selection Selection::of(Context& cx, const char* const* names) {
  Selection selection;
  selection.isEverything_ = false;
  for (; *names != nullptr; names++) {
    selection.add(cx, *names);
  }
  return selection;
}

Selection Selection::copyFor(Context& cx) const {
  Selection copy;
  copy.isEverything_ = isEverything_;
  for (const char* name : names_) {
    copy.add(cx, name);
  }
  return copy;
}

bool Selection::has(std::string_view global) const {
  return isEverything_ || std::ranges::find(names_, global) != names_.end();
}

bool Selection::has(std::string_view holder, std::string_view member) const {
  const auto isIt = [&](std::string_view name) {
    return name.size() == holder.size() + 1 + member.size() && name.starts_with(holder) &&
           name[holder.size()] == '.' && name.ends_with(member);
  };
  return isEverything_ || std::ranges::any_of(names_, isIt);
}

bool Selection::operator==(const Selection& other) const {
  return isEverything_ == other.isEverything_ &&
         std::ranges::equal(names_, other.names_, std::equal_to<std::string_view>());
}

void Selection::add(Context& cx, const char* name) {
  const char* copy = api::joinText(cx, {name}).data();  // it ends with a NUL
  names_.push(cx.heap, copy);
}

}  // namespace jse::libs
