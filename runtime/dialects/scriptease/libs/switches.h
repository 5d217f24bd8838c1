#pragma once

// Which of the libraries' functions the build has, by JSE_<GROUP>_<FUNCTION> and JSE_<GROUP>_ALL.

#include <string_view>

#include "jse/library_switches.h"

namespace jse::libs {
namespace detail {

// Takes `word` off the start of `text`, which is in capitals, if it is there in any case.
consteval bool takeWord(std::string_view& text, std::string_view word) {
  for (size_t i = 0; i < word.size(); i++) {
    const char capital =
        word[i] >= 'a' && word[i] <= 'z' ? static_cast<char>(word[i] - 32) : word[i];
    if (i == text.size() || text[i] != capital) {
      return false;
    }
  }
  text.remove_prefix(word.size());
  return true;
}

// '1', '0', or NUL if the build does not say.
consteval char settingOf(std::string_view group, std::string_view name) {
  constexpr std::string_view kSwitches = JSE_LIBRARY_SWITCHES;
  for (size_t start = 0; start < kSwitches.size(); start = kSwitches.find(';', start) + 1) {
    std::string_view rest = kSwitches.substr(start);
    if (takeWord(rest, group) && takeWord(rest, "_") && takeWord(rest, name) &&
        takeWord(rest, "=")) {
      return rest.front();
    }
  }
  return '\0';
}

}  // namespace detail

// `group` is such as "CLIB", or "SELIB_BLOB", which follows "SELIB".
consteval bool isBuiltIn(std::string_view group, std::string_view name) {
  char setting = detail::settingOf(group, name);
  if (setting == '\0') {
    setting = detail::settingOf(group.substr(0, group.find('_')), "ALL");
  }
  return setting == '1';
}

}  // namespace jse::libs
