#pragma once

// A process has one engine, which is the shared library jse-rt. The libraries on top of it define
// the C API too, since hosts link them by name alone, and pass each call on through this table.

#include "debugme.h"
#include "dspapi.h"
#include "seall.h"

namespace jse::api {

// The same names in a library on top would mean its own functions.
struct EngineCalls {
// NOLINTNEXTLINE(bugprone-macro-parentheses)
#define JSE_CALL(name, arity) decltype(&::name) name;
#define JSE_CALL_WITH_TOOLS(name, arity) JSE_CALL(name, arity)
#include "engine_calls.def"
#undef JSE_CALL_WITH_TOOLS
#undef JSE_CALL
};

extern const EngineCalls kEngineCalls;

}  // namespace jse::api
