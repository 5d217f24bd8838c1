#pragma once

// Where the statements of a source file are in a token file.

#include <cstdint>
#include <optional>
#include <string_view>
#include <utility>

#include "support/paths.h"
#include "tokfmt/reader.h"

namespace jse::debug {

// How many units the agent remembers having searched. A script may make any number with eval.
constexpr uint32_t kMostSearchedUnits = 64;

enum class FileMatch : uint8_t { Exact, BaseName };

struct WantedFile {
  bool matches(std::string_view other) const {
    return match == FileMatch::Exact ? other == name : baseNameOf(other) == baseNameOf(name);
  }

  std::string_view name;
  FileMatch match = FileMatch::Exact;
};

// It may give a name many times.
template <typename Visit>
void forEachFileName(const tokfmt::TokenFile& tokens, const Visit& visit) {
  const tokfmt::Table lines = tokens.table(tokfmt::SectionId::Lines);
  std::optional<tokfmt::StringIndex> previous;
  for (uint32_t i = 0; i < lines.count(); i++) {
    tokfmt::LineEntry entry;
    for (tokfmt::Cursor cursor(lines[i]); !cursor.atEnd();) {
      entry.advance(cursor);
      if (std::exchange(previous, entry.file) != entry.file) {
        visit(tokens.string(entry.file));
      }
    }
  }
}

template <typename Visit>
void forEachStatement(const tokfmt::TokenFile& tokens, tokfmt::FunctionIndex function,
                      const WantedFile& file, const Visit& visit) {
  tokfmt::Cursor cursor = tokens.item(tokfmt::SectionId::Lines, static_cast<uint32_t>(function));
  for (tokfmt::LineEntry entry; !cursor.atEnd();) {
    entry.advance(cursor);
    if (entry.startsStatement && file.matches(tokens.string(entry.file))) {
      visit(entry);
    }
  }
}

// Where a breakpoint on that line takes effect: there, or on the next line that has a statement.
inline std::optional<uint32_t> lineWithStatement(const tokfmt::TokenFile& tokens,
                                                 const WantedFile& file, uint32_t line) {
  std::optional<uint32_t> nearest;
  for (uint32_t i = 0; i < tokens.table(tokfmt::SectionId::Lines).count(); i++) {
    forEachStatement(tokens, tokfmt::FunctionIndex{i}, file, [&](const tokfmt::LineEntry& entry) {
      if (entry.line >= line && entry.line < nearest.value_or(UINT32_MAX)) {
        nearest = entry.line;
      }
    });
  }
  return nearest;
}

}  // namespace jse::debug
