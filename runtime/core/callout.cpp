#include "runtime/core/callout.h"

namespace jse {

[[gnu::tls_model("initial-exec")]] constinit thread_local uint32_t calloutsOnThisThread = 0;

}  // namespace jse
