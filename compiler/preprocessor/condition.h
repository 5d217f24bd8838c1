#pragma once

#include <string_view>

#include "compiler/preprocessor/macros.h"
#include "compiler/source/compile_error.h"

namespace jse::compiler {

// Whether the expression of an `#if` or `#elif` is true. Fails at `place`.
bool evaluateCondition(std::string_view expression, Offset place, Macros& macros,
                       size_t stackBytes);

}  // namespace jse::compiler
