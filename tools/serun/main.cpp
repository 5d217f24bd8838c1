#include <optional>
#include <span>
#include <string_view>

#include "tools/common/host.h"
#include "tools/common/input_file.h"
#include "tools/common/output.h"
#include "tools/common/script.h"
#include "tools/common/watchdog.h"
#include "tools/serun/attached.h"

namespace jse::tools {
namespace {

constexpr std::string_view kHelp =
    "Runs a token file that `sec compile` made.\n"
    "Usage: serun [OPTIONS] FILE.jsb [ARG...]\n"
    "\n"
    "Options:\n"
    "  -h,--help          Print this help and exit\n"
    "  --version          Print the version and exit\n"
    "  --heap SIZE        Keep the script within SIZE bytes; K, M or G may follow the number\n"
    "  --gc-stress        Collect garbage at every allocation\n"
    "  --timeout SECONDS  Stop the script after SECONDS\n"
    "  --secure SCRIPT    Run under the security manager in SCRIPT, which is a token file\n"
    "  --sandbox          Reject every insecure function, and #link\n"
    "\n"
    "The script finds each ARG in `scriptArgs`, and ScriptEase's `main` gets them.\n";

const char* takeFirst(std::span<char* const>& arguments) {
  const char* first = arguments.front();
  arguments = arguments.subspan(1);
  return first;
}

struct Options {
  HeapOptions heap;
  Restrictions restrictions;
};

// If `word` is that option, gives its value: what follows an `=`, or else the next argument.
const char* takeValue(const char* word, std::string_view name, std::span<char* const>& arguments) {
  if (!std::string_view(word).starts_with(name)) {
    return nullptr;
  }
  if (word[name.size()] == '\0') {
    return arguments.empty() ? "" : takeFirst(arguments);
  }
  return word[name.size()] == '=' ? word + name.size() + 1 : nullptr;
}

// Takes an option off `arguments`, with its value. Gives a status if the command ends with it.
std::optional<ExitStatus> takeOption(std::span<char* const>& arguments, Options& options) {
  const char* word = takeFirst(arguments);
  const std::string_view option = word;
  if (option == "--help" || option == "-h") {
    writeOutput(kHelp);
    return ExitStatus::Success;
  }
  if (option == "--version") {
    writeOutput("serun " JSE_VERSION "\n");
    return ExitStatus::Success;
  }
  bool isValid = true;
  if (option == "--gc-stress") {
    options.heap.stress = true;
  } else if (option == "--sandbox") {
    options.restrictions.sandbox = true;
  } else if (const char* size = takeValue(word, "--heap", arguments)) {
    isValid = options.heap.setSize(size);
  } else if (const char* seconds = takeValue(word, "--timeout", arguments)) {
    options.restrictions.timeout = parseTimeout(seconds);
    isValid = options.restrictions.timeout.has_value();
  } else if (const char* script = takeValue(word, "--secure", arguments)) {
    options.restrictions.securityScript = script;
  } else {
    reportError("unknown option %s; see `serun --help`", word);
    isValid = false;
  }
  return isValid ? std::nullopt : std::optional(ExitStatus::BadUsage);
}

ExitStatus serun(std::span<char* const> arguments) {
  Options options;
  while (!arguments.empty() && arguments.front()[0] == '-') {
    if (std::string_view(arguments.front()) == "--") {
      takeFirst(arguments);
      break;
    }
    if (const std::optional<ExitStatus> status = takeOption(arguments, options)) {
      return *status;
    }
  }
  if (arguments.empty()) {
    reportError("a token file is required; see `serun --help`");
    return ExitStatus::BadUsage;
  }

  const InputFile file(arguments[0]);
  if (file.failed()) {
    return ExitStatus::BadUsage;
  }
  return runScript(startContext(options.heap), arguments[0], file.bytes(), arguments.subspan(1),
                   options.restrictions);
}

}  // namespace
}  // namespace jse::tools

int main(int argc, char** argv) {
  if (jse::tools::hasAttachedTokens()) {
    jse::tools::endCommand(jse::tools::runAttachedTokens({argv, argv + argc}));
  }
  jse::tools::startCommand("serun");
  jse::tools::endCommand(jse::tools::serun({argv + 1, argv + argc}));
}
