#pragma once

// A script that another one starts. All of it can throw.

#include <string_view>

#include "runtime/api/script.h"

namespace jse::libs {

// What a child adds of these ends with it.
constexpr jseNewContextSettings kChildsOwn =
    jseNewFunctions | jseNewDefines | jseNewAtExit | jseNewExtensionLib;

// Whether it looks like the name of a source or token file.
bool namesScript(std::string_view word);

// The Interpret service. The first throws if the host refuses.
void announceChild(Context& cx, const char* fileOrText);
void announceEndOfChild(Context& cx, const char* fileOrText);

// Runs it under the present security, and gives its result or what it exits with. Its errors are
// the caller's.
Value runChild(Context& cx, const api::Script& script, const char* fileOrText);

}  // namespace jse::libs
