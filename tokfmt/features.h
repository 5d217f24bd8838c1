#pragma once

#include "tokfmt/format.h"
#include "tokfmt/writer.h"

namespace jse::tokfmt {

// The optional parts of the library that the program plainly cannot do without. A name that it
// tests with typeof, declares or assigns is its own business, and asks for nothing.
FeatureSet requiredFeatures(const ProgramImage& program);

}  // namespace jse::tokfmt
