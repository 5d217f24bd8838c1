#pragma once

#include <optional>
#include <span>
#include <string_view>

#include "runtime/core/context.h"
#include "runtime/core/string_builder.h"
#include "tokfmt/reader.h"

namespace jse {

// Appends a line for each script call, innermost first: "\n    at name (file:line:column)".
void appendStackTrace(Context& cx, StringBuilder& out, const StackTrace* trace);

// The heading and then as many of those lines as fit, with a NUL after them. It does not allocate.
std::string_view writeStackTrace(std::span<char> buffer, std::string_view heading,
                                 const StackTrace* trace);

struct TracedPlace {
  String* file;
  uint32_t line;
};

// These give nothing for a stripped token file. The trace may be null; the frame is a script's.
std::optional<TracedPlace> innermostPlace(Context& cx, const StackTrace* trace);
std::optional<TracedPlace> placeOf(Context& cx, const Frame& frame);
// The same without allocating. Its file is a string of the frame's token file.
std::optional<tokfmt::LineEntry> positionOf(const Frame& frame);

}  // namespace jse
