#pragma once

#include <span>

#include "compiler/codegen/ir.h"
#include "compiler/codegen/program_tables.h"
#include "compiler/source/source.h"
#include "tokfmt/writer.h"

namespace jse::compiler {

// Lays out a function whose registers are allocated, as the writer wants it. `fileNames` has one
// name for each file of `source`, or none to leave out the line table.
tokfmt::FunctionImage lower(IrFunction function, ProgramTables& tables, const Source& source,
                            std::span<const tokfmt::StringIndex> fileNames);

}  // namespace jse::compiler
