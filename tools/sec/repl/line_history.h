#pragma once

#include <filesystem>

#include "tools/sec/repl/libedit.h"

namespace jse::tools {

// The lines entered so far, which a file keeps from one run to the next.
class LineHistory {
 public:
  explicit LineHistory(const Libedit& libedit);
  LineHistory(const LineHistory&) = delete;
  LineHistory& operator=(const LineHistory&) = delete;
  ~LineHistory() { libedit_.historyEnd(lines_); }

  History* lines() const { return lines_; }
  void add(const char* line);

 private:
  History* load() const;
  void addToFile(const char* line);

  const Libedit& libedit_;
  std::filesystem::path file_;  // empty if nothing is to be saved
  History* lines_;
};

}  // namespace jse::tools
