#include "runtime/shared/engine_calls.h"

namespace jse::api {

const EngineCalls kEngineCalls = {
#define JSE_CALL(name, arity) ::name,
#define JSE_CALL_WITH_TOOLS JSE_CALL
#include "engine_calls.def"
};

}  // namespace jse::api
