#pragma once

// What a C++ program needs to run scripts. To work with values it also includes core/properties.h,
// core/conversions.h and so on, and calls them inside attempt() or a native function.

#include <optional>
#include <span>

#include "runtime/core/builtin.h"
#include "runtime/core/context.h"
#include "runtime/heap/collectors/block_collector.h"
#include "runtime/vm/unit.h"
#include "tokfmt/verifier.h"

namespace jse {

// Null if there is no memory, or no Boehm GC in this build. It has the compiler if that is linked
// in.
Context* createContext();
// The context and all that its scripts make stay inside `block`, which must outlast it.
Context* createContext(std::span<std::byte> block, Collecting collecting = Collecting::WhenFull);
// On any collector, which may be null.
Context* createContextOn(Collector* collector, bool hasFixedHeap);
void destroyContext(Context* cx);

// The features that token files may need of this build.
tokfmt::FeatureSet supportedFeatures();

// The functions below can throw.

std::optional<tokfmt::Refusal> verifyTokens(Context& cx, tokfmt::Bytes tokens);

// Runs a token file that has passed the verifier, and gives what its entry function returns.
Value runTokens(Context& cx, tokfmt::Bytes tokens, TokenStorage storage);

// Adds properties as the library's objects have them. The table must be static.
void defineProperties(Context& cx, Object* object, std::span<const BuiltinProperty> properties);

// For a person: "TypeError: message" and the stack trace, for Context::exception. A NUL follows the
// text, which lasts until the next call on this thread. It does not throw.
std::string_view describeException(Context& cx);

}  // namespace jse
