#pragma once

// The functions that the build has of each part of Clib.

#include "runtime/dialects/scriptease/libs/library_function.h"

namespace jse::libs::clib {

using Functions = std::span<const LibraryFunction>;

Functions argumentListFunctions();
Functions binaryFunctions();
Functions characterFunctions();
Functions environmentFunctions();
Functions errorFunctions();
Functions executionFunctions();
Functions fileFunctions();
Functions fileSystemFunctions();
Functions formattedFunctions();
Functions mathFunctions();
Functions memoryFunctions();
Functions numberFunctions();
Functions sortingFunctions();
Functions stringFunctions();
Functions textFunctions();
Functions timeFunctions();

// The accessor `Clib.errno`.
void addErrorNumber(Context& cx, Object* clib);

constexpr int32_t kLargestRandom = INT32_MAX;
constexpr int32_t kClocksPerSecond = 1'000'000;

}  // namespace jse::libs::clib
