#pragma once

// Which resource a message is. Messages are written in English where they arise, so that only a
// host that replaces them pays for their numbers.

#include <array>
#include <optional>

#include "runtime/api/resource_table.h"
#include "runtime/core/rewording.h"

namespace jse::api {

// Null if it is none. `message` has a % for each detail.
const Resource* resourceWithFormat(std::string_view message);

struct RecognizedMessage {
  const Resource* resource = nullptr;
  std::array<std::string_view, MessageDetail::kMostInMessage> details{};
  size_t detailCount = 0;
};

// For a message that has its details in it.
std::optional<RecognizedMessage> recognizeMessage(std::string_view message);

}  // namespace jse::api
