#pragma once

#include "runtime/api/host_state.h"

namespace jse::api {

enum class WrapperRole : uint8_t { Function, Constructor };

// A script function that runs the entry's C function. The entry and `name` outlive the context.
Object* makeWrapperFunction(Context& cx, const char* name, const jseFunctionDescription& entry,
                            const Library& library, WrapperRole role);

// The name of the wrapper function whose call this is, for an error message.
String* wrapperName(Context& cx, const Frame& frame);

}  // namespace jse::api
