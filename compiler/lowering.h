#pragma once

#include <optional>

#include "compiler/ir.h"
#include "compiler/program_tables.h"
#include "compiler/source.h"
#include "tokfmt/writer.h"

namespace jse::compiler {

// Lays out a function whose registers are allocated, as the writer wants it. `file` is the name for
// its line table, if it has one.
tokfmt::FunctionImage lower(IrFunction function, ProgramTables& tables, const Source& source,
                            std::optional<tokfmt::StringIndex> file);

}  // namespace jse::compiler
