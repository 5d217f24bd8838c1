#include "runtime/ecma/builtins.h"

#include "runtime/ecma/optional_parts.h"

namespace jse::ecma {

constinit const Context::Library kLibrary = {
#define INTRINSIC(name) isBuilt(Intrinsic::name) ? &k##name : nullptr,
#include "runtime/core/intrinsics.def"
#undef INTRINSIC
};

}  // namespace jse::ecma
