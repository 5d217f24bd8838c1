#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "compiler/source/language.h"
#include "support/poller.h"
#include "tokfmt/format.h"

namespace jse::compiler {

// A name that the preprocessor replaces.
struct Definition {
  std::string name;
  std::string replacement;
  // Otherwise it comes from an earlier script's #define, and a script may redefine it.
  bool isPredefined = true;
};

struct IncludedFile {
  std::string path;      // for messages and depfiles
  std::string identity;  // equal for the same file, however it is named
  std::string text;
};

// Finds and reads the files that `#include` names.
class IncludeReader {
 public:
  virtual ~IncludeReader() = default;

  // Gives the file, or why it cannot. `includingPath` is the path of a file that it gave earlier,
  // or Options::displayName.
  virtual std::variant<IncludedFile, std::string> read(std::string_view name,
                                                       std::string_view includingPath) = 0;
  // Asked about Options::displayName, so that the main file is not included again.
  virtual std::string identityOf(std::string_view path) { return std::string(path); }
};

struct Preprocessed {
  std::vector<std::string> includedFiles;
  std::vector<Definition> definitions;  // made by this script's #defines, and still in force
};

struct Options {
  std::string displayName;  // the file's name in error messages
  std::string storedName;   // the file's name in the line tables: never an absolute path
  std::string encoding;     // of the script and what it includes; see decodeFile
  bool strip = false;
  bool keepSource = false;
  bool optimize = true;
  // Every variable keeps its name and a place of its own. Nothing is optimised.
  bool debug = false;
  size_t stackBytes = SIZE_MAX;  // that the compiler may use
  Poller* poller = nullptr;
  // The entry function returns the value of the last expression statement, as eval code does.
  bool returnsCompletion = false;
  tokfmt::Dialect dialect = tokfmt::Dialect::Js;

  // The rest matter only to ScriptEase, and but for `language` to Cmm.
  LanguageOptions language;
  std::vector<Definition> definitions;
  IncludeReader* includeReader = nullptr;  // without one, #include is an error
  Preprocessed* preprocessed = nullptr;    // an output, set once preprocessing has succeeded
};

}  // namespace jse::compiler
