#include "runtime/ecma/builtins.h"

namespace jse::ecma {

constinit const Context::Library kLibrary = {
#define INTRINSIC(name) &k##name,
#include "runtime/core/intrinsics.def"
#undef INTRINSIC
};

}  // namespace jse::ecma
