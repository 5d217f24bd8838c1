#pragma once

// A token file as text, for people. It is not part of the runtime.

#include <string>
#include <string_view>

#include "tokfmt/reader.h"

namespace jse::tokfmt {

std::string_view nameOf(Opcode opcode);

// The file must have passed the verifier.
std::string disassemble(TokenFile file);

}  // namespace jse::tokfmt
