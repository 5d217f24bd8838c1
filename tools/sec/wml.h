#pragma once

// sec's part in WMLScript, which has bytecode and an interpreter of its own.

#include <optional>
#include <string>
#include <vector>

#include "tokfmt/bytes.h"
#include "tools/common/exit_status.h"
#include "tools/sec/run.h"

namespace jse::tools {

// It reports an error, and then gives nothing.
std::optional<std::vector<uint8_t>> compileWml(const std::string& path, tokfmt::Bytes source,
                                               const SourceOptions& options);

ExitStatus verifyWml(const std::string& path);

// The command's file may have a fragment.
ExitStatus runWml(const RunCommand& command);

}  // namespace jse::tools
