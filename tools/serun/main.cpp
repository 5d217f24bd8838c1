#include <optional>
#include <span>
#include <string_view>

#include "tools/common/input_file.h"
#include "tools/common/output.h"
#include "tools/common/script.h"
#include "tools/serun/attached.h"

namespace jse::tools {
namespace {

constexpr std::string_view kHelp =
    "Runs a token file that `sec compile` made.\n"
    "Usage: serun [OPTIONS] FILE.jsb [ARG...]\n"
    "\n"
    "Options:\n"
    "  -h,--help     Print this help and exit\n"
    "  --version     Print the version and exit\n"
    "  --heap SIZE   Keep the script within SIZE bytes; K, M or G may follow the number\n"
    "  --gc-stress   Collect garbage at every allocation\n"
    "\n"
    "The script finds each ARG in `scriptArgs`.\n";

const char* takeFirst(std::span<char* const>& arguments) {
  const char* first = arguments.front();
  arguments = arguments.subspan(1);
  return first;
}

// Takes an option off `arguments`, with its value. Gives a status if the command ends with it.
std::optional<ExitStatus> takeOption(std::span<char* const>& arguments, HeapOptions& heap) {
  constexpr std::string_view kHeapWithValue = "--heap=";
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
  bool isValid = false;
  if (option == "--gc-stress") {
    heap.stress = true;
    isValid = true;
  } else if (option == "--heap") {
    isValid = heap.setSize(arguments.empty() ? "" : takeFirst(arguments));
  } else if (option.starts_with(kHeapWithValue)) {
    isValid = heap.setSize(word + kHeapWithValue.size());
  } else {
    reportError("unknown option %s; see `serun --help`", word);
  }
  return isValid ? std::nullopt : std::optional(ExitStatus::BadUsage);
}

ExitStatus serun(std::span<char* const> arguments) {
  HeapOptions heap;
  while (!arguments.empty() && arguments.front()[0] == '-') {
    if (std::string_view(arguments.front()) == "--") {
      takeFirst(arguments);
      break;
    }
    if (const std::optional<ExitStatus> status = takeOption(arguments, heap)) {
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
  return runScript(startContext(heap), arguments[0], file.bytes(), arguments.subspan(1));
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
