#pragma once

// Operators on constants. Each gives nothing where it leaves the work to the runtime.

#include <optional>

#include "compiler/syntax/ast.h"
#include "compiler/syntax/constant.h"

namespace jse::compiler {

std::optional<Constant> foldUnary(UnaryOperator op, const Constant& operand, AtomTable& atoms);

std::optional<Constant> foldBinary(BinaryOperator op, const Constant& left, const Constant& right,
                                   AtomTable& atoms);

// ToString.
Atom stringOf(const Constant& constant, AtomTable& atoms);

}  // namespace jse::compiler
