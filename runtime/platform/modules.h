#pragma once

// The program and the shared objects that it has loaded.

#include <string_view>

namespace jse::platform {

// Whether a module, other than the engine's, links the library whose file name starts with
// `library` and names a symbol that starts with `symbol`.
bool anotherModuleUses(std::string_view library, std::string_view symbol);

// False if the engine is linked into the host's program or plug-in.
bool engineIsItsOwnModule();

// From now on, dlclose leaves the module that holds the engine in place.
void keepEngineLoaded();

}  // namespace jse::platform
