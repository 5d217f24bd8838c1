#pragma once

// The classes of connection. Each call adds its constructors to a global object, and can throw.

#include "runtime/core/context.h"
#include "runtime/dialects/scriptease/libs/selection.h"

namespace jse::libs::dsp {

// All of them, if "DSP" is chosen.
void install(Context& cx, Object* global, const Selection& chosen);

void addScriptTransport(Context& cx, Object* global);  // DSP
void addSocketTransport(Context& cx, Object* global);  // iDSP and iDSPServer
void addFileTransport(Context& cx, Object* global);    // fileDSP

// Adds a class that inherits from DSP, unless the name is taken.
void addSubclass(Context& cx, Object* global, const BuiltinProperty& constructor);

// Sets what scripts know as `dspConnection` and as `connection`.
void showTransport(Context& cx, Object* connection, Value transport);

}  // namespace jse::libs::dsp
