#pragma once

#include "runtime/api/host_state.h"

namespace jse::api {

#ifdef NDEBUG
constexpr bool kAlwaysReportsLeaks = false;
#else
constexpr bool kAlwaysReportsLeaks = true;
#endif

// Tells the host of the variables and stacks that it still owns, if there are any. Can throw.
void reportLeaks(HostState& host);

}  // namespace jse::api
