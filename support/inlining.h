#pragma once

#include "jse/config.h"

// Starts a short function that is copied into its callers, but of which a build that saves memory
// keeps one copy.
#if JSE_BUILT_MIN_MEMORY
#define JSE_INLINE_FOR_SPEED [[gnu::noinline]] inline
#else
#define JSE_INLINE_FOR_SPEED [[gnu::always_inline]] inline
#endif
