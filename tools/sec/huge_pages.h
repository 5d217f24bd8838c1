#pragma once

#include <cstddef>

namespace jse::tools {

// A hint that malloc is about to be asked for some `bytes` in all. If that is much, they come in
// huge pages where the system has them. It changes malloc's settings for the whole process.
void expectAllocations(size_t bytes);

}  // namespace jse::tools
