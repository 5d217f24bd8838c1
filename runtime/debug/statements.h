#pragma once

// Where the statements of a source file are in a token file.

#include <cstdint>
#include <optional>
#include <string_view>

#include "support/paths.h"
#include "tokfmt/reader.h"

namespace jse::debug {

// A token file need not have more of a path than this.
template <typename Visit>
void forEachStatement(const tokfmt::TokenFile& tokens, tokfmt::FunctionIndex function,
                      std::string_view file, const Visit& visit) {
  tokfmt::Cursor cursor = tokens.item(tokfmt::SectionId::Lines, static_cast<uint32_t>(function));
  for (tokfmt::LineEntry entry; !cursor.atEnd();) {
    entry.advance(cursor);
    if (entry.startsStatement && baseNameOf(tokens.string(entry.file)) == baseNameOf(file)) {
      visit(entry);
    }
  }
}

// Where a breakpoint on that line takes effect: there, or on the next line that has a statement.
inline std::optional<uint32_t> lineWithStatement(const tokfmt::TokenFile& tokens,
                                                 std::string_view file, uint32_t line) {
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
