// Stands in for wml.cpp in a build without WMLScript.

#include "tools/common/output.h"
#include "tools/sec/wml.h"

namespace jse::tools {
namespace {

[[noreturn]] void refuse() {
  reportError("this build has no WMLScript (JSE_WML=0)");
  endCommand(ExitStatus::BadUsage);
}

}  // namespace

std::optional<std::vector<uint8_t>> compileWml(const std::string& /*path*/,
                                               tokfmt::Bytes /*source*/,
                                               const SourceOptions& /*options*/) {
  refuse();
}

ExitStatus verifyWml(const std::string& /*path*/) {
  refuse();
}

ExitStatus runWml(const RunCommand& /*command*/) {
  refuse();
}

}  // namespace jse::tools
