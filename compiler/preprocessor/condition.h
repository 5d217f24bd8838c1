#pragma once

#include <string_view>

#include "compiler/compile_error.h"
#include "compiler/preprocessor/macros.h"

namespace jse::compiler {

// Whether the expression of an `#if` or `#elif` is true. Fails at `place`.
bool evaluateCondition(std::string_view expression, Offset place, Macros& macros,
                       size_t stackBytes);

}  // namespace jse::compiler
