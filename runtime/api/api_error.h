#pragma once

namespace jse::api {

// Both strings are static. The function's name is shown only under JSE_API_ASSERTNAMES.
[[gnu::cold]] void setApiError(const char* function, const char* reason);

}  // namespace jse::api
