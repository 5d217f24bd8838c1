#pragma once

// A program made by `sec build` is a copy of serun, followed by a token file. A marker in serun's
// data says where that is, so a plain serun learns that it has none without asking the system.
//
// Any release of sec may be given any release of serun, for any CPU, so the marker never changes.

#include <cstdint>

namespace jse::tools {

struct AttachmentMarker {
  static constexpr uint64_t kNone = UINT64_MAX;

  char signature[24] = "serun: attached tokens:";
  // Little-endian. Both are kNone in a plain serun, and so are the same in either byte order.
  uint64_t offset = kNone;  // from the start of the executable file
  uint64_t size = kNone;
};

static_assert(sizeof(AttachmentMarker) == 40);

}  // namespace jse::tools
