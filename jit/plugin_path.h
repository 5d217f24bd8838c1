#pragma once

#include <string>

namespace jse::jit {

// The full name of the plug-in, or an empty string if there is none. It is looked for relative to
// the shared library or the program that holds this code, so that they can be moved together.
std::string findPlugin();

}  // namespace jse::jit
