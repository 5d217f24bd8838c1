#include "tools/sec/debug/source_finder.h"

#include <algorithm>
#include <iterator>

#include "support/paths.h"

namespace jse::tools::debugger {
namespace {

namespace fs = std::filesystem;

bool isFile(const fs::path& path) {
  std::error_code ignored;
  return fs::is_regular_file(path, ignored);
}

bool isSameFile(const fs::path& first, const fs::path& second) {
  std::error_code ignored;
  return fs::equivalent(first, second, ignored);
}

fs::path inFull(const fs::path& path) {
  return fs::absolute(path).lexically_normal();
}

// The whole name first, and its base name last.
std::vector<fs::path> endingsOf(const std::string& name) {
  std::string text = name;
  std::ranges::replace(text, '\\', '/');
  text = fs::path(text).lexically_normal();
  std::vector<fs::path> endings = {name};
  for (size_t slash = text.find('/'); slash != std::string::npos; slash = text.find('/')) {
    endings.emplace_back(text.erase(0, slash + 1));
  }
  return endings;
}

// The folder from which the path has as many parts as `ending` has.
fs::path folderBefore(fs::path path, const fs::path& ending) {
  for ([[maybe_unused]] const fs::path& part : ending) {
    path = path.parent_path();
  }
  return path;
}

}  // namespace

void SourceFinder::startWithHost() {
  programFolder_.clear();
  programNames_.clear();
  names_.clear();
}

void SourceFinder::startWithProgram(const fs::path& program, const std::set<std::string>& names) {
  programFolder_ = inFull(program).parent_path();
  programNames_ = names;
  names_ = names;
}

void SourceFinder::addHint(const fs::path& path) {
  if (isFile(path) && std::ranges::count(hints_, inFull(path)) == 0) {
    hints_.push_back(inFull(path));
  }
}

std::vector<fs::path> SourceFinder::foldersFor(const std::string& name) const {
  std::vector<fs::path> folders;
  if (!programFolder_.empty()) {
    // What a script loads while it runs, it names from the working folder.
    folders = {programNames_.contains(name) ? programFolder_ : ".", programFolder_};
  }
  folders.insert(folders.end(), includePaths_.begin(), includePaths_.end());
  folders.emplace_back(".");
  return folders;
}

std::vector<fs::path> SourceFinder::foldersAroundHints(const fs::path& ending) const {
  std::vector<fs::path> folders;
  for (const fs::path& hint : hints_) {
    // A name that fits the hint shows where the other names start from.
    for (const std::string& name : names_) {
      if (name.find('/') != std::string::npos && hint.native().ends_with("/" + name)) {
        folders.insert(folders.begin(), folderBefore(hint, name));
      }
    }
    folders.push_back(folderBefore(hint, ending));
    folders.push_back(hint.parent_path());
  }
  return folders;
}

// The file that has the most of the name in its path.
fs::path SourceFinder::search(const std::string& name) const {
  for (const fs::path& ending : endingsOf(name)) {
    std::vector<fs::path> folders = foldersFor(name);
    std::ranges::copy(foldersAroundHints(ending), std::back_inserter(folders));
    for (const fs::path& folder : folders) {
      if (const fs::path path = inFull(folder / ending); isFile(path)) {
        return path;
      }
    }
  }
  return {};
}

std::string SourceFinder::pathOf(const std::string& name) const {
  const fs::path found = search(name);
  // Through a link, an editor may know the file by another path.
  const auto hint =
      std::ranges::find_if(hints_, [&](const fs::path& each) { return isSameFile(each, found); });
  return hint != hints_.end() ? *hint : found;
}

std::vector<std::string> SourceFinder::namesOf(const std::string& file) const {
  const bool isName = names_.contains(file);
  const fs::path path = isName ? search(file) : fs::path(file);
  const bool isPath = path.is_absolute() || isFile(path);
  std::vector<std::string> meant;
  std::ranges::copy_if(names_, std::back_inserter(meant), [&](const std::string& name) {
    if (name == file) {
      return true;
    }
    if (!isPath) {
      return !isName && name.ends_with("/" + file);
    }
    const fs::path found = search(name);
    return found.empty() ? baseNameOf(name) == baseNameOf(file) : isSameFile(found, path);
  });
  return meant;
}

}  // namespace jse::tools::debugger
