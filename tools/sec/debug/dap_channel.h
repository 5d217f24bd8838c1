#pragma once

// The Debug Adapter Protocol's framing, on standard input and output.

#include <optional>
#include <string>

namespace jse::tools::debugger {

// Nothing at the end of the input. It reads no further than the message, and throws a Failure if
// that has no sensible length.
std::optional<std::string> readDapMessage();
void writeDapMessage(const std::string& content);

}  // namespace jse::tools::debugger
