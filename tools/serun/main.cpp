#include <span>
#include <string_view>

#include "tools/common/input_file.h"
#include "tools/common/output.h"
#include "tools/common/script.h"

namespace jse::tools {
namespace {

constexpr std::string_view kHelp =
    "Runs a token file that `sec compile` made.\n"
    "Usage: serun [OPTIONS] FILE.jsb [ARG...]\n"
    "\n"
    "Options:\n"
    "  -h,--help   Print this help and exit\n"
    "  --version   Print the version and exit\n"
    "\n"
    "The script finds each ARG in `scriptArgs`.\n";

ExitStatus serun(std::span<char* const> arguments) {
  const std::string_view first = arguments.empty() ? "" : arguments[0];
  if (first == "--help" || first == "-h") {
    writeOutput(kHelp);
    return ExitStatus::Success;
  }
  if (first == "--version") {
    writeOutput("serun " JSE_VERSION "\n");
    return ExitStatus::Success;
  }
  if (first == "--") {
    arguments = arguments.subspan(1);
  } else if (first.starts_with('-')) {
    reportError("unknown option %s; see `serun --help`", arguments[0]);
    return ExitStatus::BadUsage;
  }
  if (arguments.empty()) {
    reportError("a token file is required; see `serun --help`");
    return ExitStatus::BadUsage;
  }

  const InputFile file(arguments[0]);
  if (file.failed()) {
    return ExitStatus::BadUsage;
  }
  return runScript(startContext(), arguments[0], file.bytes(), arguments.subspan(1));
}

}  // namespace
}  // namespace jse::tools

int main(int argc, char** argv) {
  jse::tools::startCommand("serun");
  jse::tools::endCommand(jse::tools::serun({argv + 1, argv + argc}));
}
