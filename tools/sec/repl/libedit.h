#pragma once

#include <histedit.h>

#include <optional>

namespace jse::tools {

// libedit's functions. It is loaded on demand, so that the other commands do not wait for it and
// for the libraries that it needs, and so that sec starts where it is not installed.
struct Libedit {
  static std::optional<Libedit> load();

  decltype(&el_init) init;
  decltype(&el_end) end;
  decltype(&el_set) set;
  decltype(&el_source) source;
  decltype(&el_gets) gets;
  decltype(&el_line) line;
  decltype(&el_insertstr) insert;
  decltype(&history_init) historyInit;
  decltype(&history_end) historyEnd;
  decltype(&::history) history;
};

}  // namespace jse::tools
