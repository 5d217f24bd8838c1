#include "tools/sec/repl/line_history.h"

#include <cerrno>
#include <cstdlib>
#include <cstring>

#include "tools/common/output.h"

namespace jse::tools {
namespace {

namespace fs = std::filesystem;

constexpr int kMaxLines = 1000;

// Empty unless the variable holds an absolute path.
fs::path folderNamedBy(const char* variable) {
  const char* value = std::getenv(variable);
  return value != nullptr && value[0] == '/' ? value : "";
}

fs::path historyFile() {
  if (const fs::path state = folderNamedBy("XDG_STATE_HOME"); !state.empty()) {
    return state / "sec/history";
  }
  const fs::path home = folderNamedBy("HOME");
  return home.empty() ? home : home / ".local/state/sec/history";
}

}  // namespace

LineHistory::LineHistory(const Libedit& libedit)
    : libedit_(libedit), file_(historyFile()), lines_(load()) {}

void LineHistory::add(const char* line) {
  HistEvent event{};
  libedit_.history(lines_, &event, H_ENTER, line);
  if (!file_.empty()) {
    addToFile(line);
  }
}

History* LineHistory::load() const {
  History* lines = libedit_.historyInit();
  HistEvent event{};
  libedit_.history(lines, &event, H_SETSIZE, kMaxLines);
  libedit_.history(lines, &event, H_SETUNIQUE, 1);
  libedit_.history(lines, &event, H_LOAD, file_.c_str());
  return lines;
}

// The file is read afresh, to keep what another running repl has added.
void LineHistory::addToFile(const char* line) {
  std::error_code error;
  fs::create_directories(file_.parent_path(), error);
  History* saved = load();
  HistEvent event{};
  libedit_.history(saved, &event, H_ENTER, line);
  if (libedit_.history(saved, &event, H_SAVE, file_.c_str()) < 0) {
    reportError("cannot save the history in %s: %s", file_.c_str(),
                std::strerror(error ? error.value() : errno));
    file_.clear();
  }
  libedit_.historyEnd(saved);
}

}  // namespace jse::tools
