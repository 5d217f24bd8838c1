#pragma once

// A context's services, whichever width of text its host uses. Only with an operating system.

#include "runtime/dialects/scriptease/libs/libraries.h"

namespace jse::libs {

// As the libraries are to call them now.
jseServices servicesOf(Context& cx);

// Gives a new context those of another. Can throw.
void copyServices(const LibraryState& from, Context& to);

enum class ServiceGroup : uint8_t { Console, Interpret, Suspend, Spawn, Environment };

// After some of the narrow services have been set: a wide host's become the same.
void showToWideHost(jseContext context, ServiceGroup group);

}  // namespace jse::libs
