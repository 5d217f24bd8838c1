#include "tools/sec/inspect.h"

#include <vector>

#include "tokfmt/disassembler.h"
#include "tokfmt/verifier.h"
#include "tools/common/input_file.h"
#include "tools/common/output.h"
#include "tools/common/script.h"
#include "tools/sec/wml.h"

namespace jse::tools {
namespace {

template <typename Describe>
ExitStatus describeIfValid(const std::string& path, const Describe& describe) {
  const InputFile file(path.c_str());
  if (file.failed()) {
    return ExitStatus::BadUsage;
  }
  std::vector<uint8_t> scratch(tokfmt::scratchSizeFor(file.bytes()));
  if (const auto refusal = tokfmt::verify(file.bytes(), {.scratch = scratch})) {
    reportRefusal(path.c_str(), file.bytes(), *refusal);
    return ExitStatus::Refused;
  }
  writeOutput(describe(tokfmt::TokenFile(file.bytes().data())));
  return ExitStatus::Success;
}

}  // namespace

ExitStatus verifyFile(const std::string& path) {
  if (isWmlBytecode(path)) {
    return verifyWml(path);
  }
  return describeIfValid(path, [&](tokfmt::TokenFile /*file*/) { return path + ": ok\n"; });
}

ExitStatus dumpFile(const std::string& path) {
  if (isWmlBytecode(path)) {
    reportError("%s is WMLScript bytecode, which Kannel's wmlsdasm lists", path.c_str());
    return ExitStatus::BadUsage;
  }
  return describeIfValid(path, tokfmt::disassemble);
}

}  // namespace jse::tools
