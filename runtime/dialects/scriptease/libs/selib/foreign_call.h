#pragma once

// Calls of C functions whose types are known only now. libffi makes them, and is loaded for that,
// so that a program which makes none does not need it. All of it can throw.

#include <array>
#include <span>

#include "runtime/core/context.h"
#include "runtime/dialects/scriptease/libs/packed_number.h"
#include "runtime/platform/platform.h"

namespace jse::libs {

// A number or an address, as this processor has it. An integer takes 1, 2, 4 or 8 bytes, and a
// float 4 or 8.
struct ForeignValue {
  std::span<uint8_t> bytes() { return std::span(storage).first(size); }

  NumberKind kind;
  uint32_t size;
  alignas(uint64_t) std::array<uint8_t, sizeof(uint64_t)> storage{};
};

constexpr size_t kMostForeignArguments = 32;

// A null `library` stands for all that the process has loaded.
platform::AnyFunction findForeignFunction(Context& cx, const char* library, const char* name);

// `result` says what type to expect.
double callForeign(Context& cx, platform::AnyFunction function, std::span<ForeignValue> arguments,
                   ForeignValue result);

}  // namespace jse::libs
