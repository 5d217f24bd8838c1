#include "tools/common/heap_options.h"

#include <charconv>
#include <cstdint>
#include <string_view>

#include "tools/common/output.h"

namespace jse::tools {
namespace {

// The block heap uses no more than 4 GiB, and no object may fill half of the address space.
constexpr uint64_t kMaxGibibytes = sizeof(size_t) > 4 ? 4 : 1;

std::optional<uint64_t> unitOf(std::string_view suffix) {
  if (suffix.empty()) {
    return 1;
  }
  if (suffix == "K" || suffix == "k") {
    return 1 << 10;
  }
  if (suffix == "M" || suffix == "m") {
    return 1 << 20;
  }
  if (suffix == "G" || suffix == "g") {
    return 1 << 30;
  }
  return std::nullopt;
}

}  // namespace

bool HeapOptions::setSize(const char* text) {
  const char* end = text + std::string_view(text).size();
  uint64_t count = 0;
  const auto [suffix, error] = std::from_chars(text, end, count);
  const std::optional<uint64_t> unit = unitOf({suffix, end});
  if (error == std::errc::invalid_argument || !unit) {
    reportError("--heap needs a size such as 65536, 64K, 16M or 1G, not \"%s\"", text);
    return false;
  }
  if (error == std::errc::result_out_of_range || count > (kMaxGibibytes << 30) / *unit) {
    reportError("--heap %s is too large: the most is %dG", text, static_cast<int>(kMaxGibibytes));
    return false;
  }
  if (count == 0) {
    reportError("--heap must be more than 0");
    return false;
  }
  size = static_cast<size_t>(count * *unit);
  return true;
}

}  // namespace jse::tools
