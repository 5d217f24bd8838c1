#pragma once

#include <string_view>

#include "compiler/source/compile_error.h"
#include "compiler/source/language.h"

namespace jse::compiler {

// Applies what follows `#option`. Fails at `place`.
void applyOptions(std::string_view list, Offset place, LanguageOptions& language);

}  // namespace jse::compiler
