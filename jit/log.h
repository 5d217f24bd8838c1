#pragma once

// The words of --jit-log.

#include <cstdint>
#include <string>

#include "jit/frontend/compilation.h"

namespace jse::jit {

// "name (file:line)"
std::string describePlace(const FunctionCode& code, uint32_t offset);

std::string describeKey(PropertyKey key);

std::string describeExit(const GuardInfo& guard);

}  // namespace jse::jit
