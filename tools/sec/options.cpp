// The C preprocessor reads the file with the real headers, and this reports on the lists that
// jse/switches/loaders.h then holds. So it cannot disagree with a host.

#include "tools/sec/options.h"

#include <algorithm>
#include <array>
#include <filesystem>
#include <fstream>
#include <set>
#include <sstream>
#include <string_view>

#include "tools/common/input_file.h"
#include "tools/common/output.h"
#include "tools/sec/c_preprocessor.h"

namespace jse::tools {
namespace {

namespace fs = std::filesystem;

using Words = std::vector<std::string>;

struct ChosenLibrary {
  std::string name;
  Words contents;
};

struct Choices {
  std::vector<ChosenLibrary> libraries;  // none, if the file has no switches for them
  Words removedGlobals;
  Words messages;
  std::set<std::string> switches;  // all macros that are named like a library's
};

constexpr std::array kSwitchPrefixes = {"JSE_CLIB_",   "JSE_DSP_",   "JSE_ECMA_", "JSE_LANG_",
                                        "JSE_SCREEN_", "JSE_SELIB_", "JSE_TEST_"};

// The first has seall.h. There are none if the headers are not found.
std::vector<fs::path> headerFolders() {
  std::error_code ignored;
  const fs::path bin = fs::read_symlink("/proc/self/exe", ignored).parent_path();
  if (fs::exists(bin / "../source-include/selibdef.h", ignored)) {
    return {bin / "../source-include", bin / "../include"};
  }
  if (fs::exists(bin / JSE_INCLUDEDIR_FROM_BINDIR / "selibdef.h", ignored)) {
    return {bin / JSE_INCLUDEDIR_FROM_BINDIR};
  }
  return {};
}

// Empty if either is missing.
std::string textBetween(std::string_view line, std::string_view start, char end) {
  const size_t found = line.find(start);
  if (found == std::string_view::npos) {
    return {};
  }
  line.remove_prefix(found + start.size());
  return std::string(line.substr(0, line.find(end) == std::string_view::npos ? 0 : line.find(end)));
}

Choices parseChoices(const std::string& preprocessed) {
  Choices choices;
  Words* openList = nullptr;
  std::istringstream lines(preprocessed);
  for (std::string line; std::getline(lines, line);) {
    const std::string quoted = textBetween(line, "\"", '"');
    const std::string library = textBetween(line, "const jseNamesOf", '[');
    if (line.starts_with("#define ")) {
      const std::string macro = textBetween(line + ' ', "#define ", ' ');
      if (std::ranges::any_of(kSwitchPrefixes,
                              [&](auto each) { return macro.starts_with(each); })) {
        choices.switches.insert(macro);
      }
    } else if (line.starts_with("#pragma message") && quoted.starts_with("JSE_")) {
      if (std::ranges::count(choices.messages, quoted) == 0) {
        choices.messages.push_back(quoted);
      }
    } else if (!library.empty()) {
      openList = &choices.libraries.emplace_back(ChosenLibrary{library, {}}).contents;
    } else if (line.find("const jseRemovedNames[") != std::string::npos) {
      openList = &choices.removedGlobals;
    } else if (line.find("};") != std::string::npos) {
      openList = nullptr;
    } else if (openList != nullptr && !line.starts_with('#') && !quoted.empty()) {
      openList->push_back(quoted);
    }
  }
  return choices;
}

std::optional<Choices> readChoices(const OptionsCommand& command,
                                   std::span<const fs::path> headers) {
  // Without -w, clang would print the messages that the report lists.
  Words arguments = {"-dD", "-w"};
  for (const std::string& definition : command.definitions) {
    arguments.insert(arguments.end(), {"-D", definition});
  }
  for (const std::string& folder : command.includePaths) {
    arguments.insert(arguments.end(), {"-I", fs::absolute(folder)});
  }
  for (const fs::path& folder : headers) {
    arguments.insert(arguments.end(), {"-I", folder});
  }
  // seall.h comes after the file, which need not include it.
  arguments.insert(arguments.end(), {"-include", fs::absolute(command.file), "-x", "c",
                                     headers.front() / "seall.h"});
  const std::optional<std::string> text = runCPreprocessor(arguments);
  return text ? std::optional(parseChoices(*text)) : std::nullopt;
}

// The preprocessor cannot see a misspelt switch, so a host is not told of it.
Words unknownSwitches(const Choices& choices, const fs::path& headers) {
  std::ostringstream known;
  known << std::ifstream(headers / "jse/switches/detect.h").rdbuf();
  Words unknown;
  for (const std::string& name : choices.switches) {
    if (known.view().find('(' + name + ')') == std::string_view::npos) {
      unknown.push_back(name);
    }
  }
  return unknown;
}

// A host with no switches gets all that the build has.
OptionsCommand withEveryLibrary(OptionsCommand command) {
  for (const std::string prefix : kSwitchPrefixes) {
    command.definitions.push_back(prefix + "ALL");
  }
  return command;
}

void writeSection(const std::string& title, const Words& lines) {
  if (!lines.empty()) {
    writeOutput(title + ":\n");
    for (const std::string& line : lines) {
      writeOutput("  " + line + '\n');
    }
  }
}

void writeLibraries(const std::vector<ChosenLibrary>& libraries) {
  Words calls;
  for (const ChosenLibrary& library : libraries) {
    if (!library.contents.empty()) {
      calls.push_back("LoadLibrary_" + library.name);
    }
  }
  if (calls.empty()) {
    writeOutput("No library is switched on.\n");
  }
  writeSection("Load calls, all of which LoadLibrary_All makes", calls);
  for (const ChosenLibrary& library : libraries) {
    writeSection(library.name + " library", library.contents);
  }
}

}  // namespace

ExitStatus OptionsCommand::execute() const {
  if (InputFile(file.c_str()).failed()) {
    return ExitStatus::BadUsage;
  }
  const std::vector<fs::path> headers = headerFolders();
  if (headers.empty()) {
    reportError("the C API's headers are not in %s from sec", JSE_INCLUDEDIR_FROM_BINDIR);
    return ExitStatus::BadUsage;
  }
  const std::optional<Choices> choices = readChoices(*this, headers);
  if (!choices) {
    return ExitStatus::BadUsage;
  }
  if (!choices->libraries.empty()) {
    writeLibraries(choices->libraries);
  } else if (const std::optional<Choices> all = readChoices(withEveryLibrary(*this), headers)) {
    writeOutput("No switch names a library, so scripts can have all of them.\n");
    writeLibraries(all->libraries);
  } else {
    return ExitStatus::BadUsage;
  }
  writeSection("Standard globals that any load call removes", choices->removedGlobals);
  writeSection("Switches that the library cannot honour", choices->messages);
  writeSection("Unknown switches, which do nothing", unknownSwitches(*choices, headers.front()));
  return ExitStatus::Success;
}

}  // namespace jse::tools
