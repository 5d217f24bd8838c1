#pragma once

namespace jse::api {

// Both strings are static.
[[gnu::cold]] void setApiError(const char* function, const char* reason);

}  // namespace jse::api
