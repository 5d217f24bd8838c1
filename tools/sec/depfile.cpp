#include "tools/sec/depfile.h"

#include <array>
#include <filesystem>
#include <optional>
#include <set>
#include <string_view>

#include "tools/common/output.h"
#include "tools/sec/atomic_file.h"

namespace jse::tools {
namespace {

namespace fs = std::filesystem;

std::string escaped(std::string_view path) {
  std::string text;
  size_t backslashes = 0;
  for (const char c : path) {
    if (c == ' ' || c == '\t') {
      // Backslashes are literal, except in a run before a space.
      text.append(backslashes + 1, '\\');
    } else if (c == '#' || c == ':') {
      text += '\\';
    } else if (c == '$') {
      text += '$';
    }
    text += c;
    backslashes = c == '\\' ? backslashes + 1 : 0;
  }
  return text;
}

std::string textOf(std::span<const Dependencies> rules) {
  std::string text;
  std::set<std::string> includedFiles;
  for (const Dependencies& rule : rules) {
    text += escaped(rule.target) + ": " + escaped(rule.source);
    for (const std::string& file : rule.includedFiles) {
      text += " \\\n  " + escaped(file);
      includedFiles.insert(file);
    }
    text += '\n';
  }
  // Without a rule of its own, Make would stop at an included file that has since been deleted.
  for (const std::string& file : includedFiles) {
    text += escaped(file) + ":\n";
  }
  return text;
}

bool canList(const std::string& depfile, const Dependencies& rule) {
  std::vector<std::string> files = rule.includedFiles;
  files.insert(files.end(), {rule.source, rule.target});
  for (const std::string& file : files) {
    if (file.find_first_of("\r\n") != std::string::npos) {
      reportError("a depfile cannot name %s, which has a line end in its name", file.c_str());
      return false;
    }
    if (std::error_code ignored; fs::equivalent(depfile, file, ignored)) {
      reportError("the depfile would overwrite %s", file.c_str());
      return false;
    }
  }
  return true;
}

}  // namespace

ExitStatus writeDepfile(const std::string& path, std::span<const Dependencies> rules) {
  for (const Dependencies& rule : rules) {
    if (!canList(path, rule)) {
      return ExitStatus::BadUsage;
    }
  }
  const std::string text = textOf(rules);
  if (const std::optional<WriteFailure> failure = replaceFiles(std::array{NewFile{path, text}})) {
    reportError("cannot write %s: %s", path.c_str(), failure->error.message().c_str());
    return ExitStatus::BadUsage;
  }
  return ExitStatus::Success;
}

}  // namespace jse::tools
