#pragma once

#include <filesystem>
#include <set>
#include <span>
#include <string>
#include <vector>

namespace jse::tools::debugger {

// Which file on this machine is meant by a *name*: what tokens call a source file. That may be a
// base name, a path from some folder, or a path on another machine.
class SourceFinder {
 public:
  explicit SourceFinder(std::span<const std::string> includePaths)
      : includePaths_(includePaths.begin(), includePaths.end()) {}

  // Forgets the names of an earlier script.
  void startWithHost();
  void startWithProgram(const std::filesystem::path& program, const std::set<std::string>& names);
  // Of code that has been loaded since.
  void addName(const std::string& name) { names_.insert(name); }
  // A file that the user has named. It counts if nothing better is found.
  void addHint(const std::filesystem::path& path);

  // Empty if it cannot be found.
  std::string pathOf(const std::string& name) const;
  // Those that the user means by a name, a path, or the end of a name.
  std::vector<std::string> namesOf(const std::string& file) const;

 private:
  std::vector<std::filesystem::path> foldersFor(const std::string& name) const;
  std::vector<std::filesystem::path> foldersAroundHints(const std::filesystem::path& ending) const;
  std::filesystem::path search(const std::string& name) const;

  std::vector<std::filesystem::path> includePaths_;
  std::vector<std::filesystem::path> hints_;
  std::filesystem::path programFolder_;  // empty for a host
  std::set<std::string> programNames_;
  std::set<std::string> names_;
};

}  // namespace jse::tools::debugger
