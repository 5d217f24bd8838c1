#pragma once

// All that core/ needs from the dialects, which define these. A build without them calls none.

#include "runtime/core/context.h"

namespace jse {
struct Security;
}

namespace jse::dialect {

// The static atom of that text, or null.
String* findName(TextView text, uint32_t hash);
String* bufferTypeName();

// For Context::afterMarking(), once there are Context::destructors.
void reviveDestructibles(Context& cx);

// That of the running code, once Context::hasSecurity is set.
Security* runningSecurity(Context& cx);

}  // namespace jse::dialect
