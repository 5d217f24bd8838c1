#pragma once

// Reads a token file in place. Nothing here allocates. Indices are trusted, so the file must have
// passed the verifier; records are parsed with a Cursor, whose failure the verifier looks at.

#include <array>
#include <cstdint>
#include <optional>
#include <string_view>

#include "tokfmt/bytes.h"
#include "tokfmt/format.h"
#include "tokfmt/opcodes.h"

namespace jse::tokfmt {

// One entry of the directory.
struct Section {
  SectionId id;
  uint32_t offset;
  uint32_t length;
};

// Numbered byte strings: u32 count, u8 width (1 to 4), `count` end offsets of that width, the data.
class Table {
 public:
  static constexpr size_t kHeaderSize = 5;

  Table() = default;
  explicit Table(const uint8_t* section) : section_(section) {}

  uint32_t count() const { return section_ != nullptr ? load<uint32_t>(section_) : 0; }
  Bytes operator[](uint32_t index) const;

 private:
  const uint8_t* section_ = nullptr;
};

// Varints: flags | dialect << kDialectShift; in ScriptEase, the convention; name; parameterCount;
// registerCount; outerScope + 1; scopeCount; firstScope if scopeCount > 0; a mask of the site kinds
// present, and the count of each; the size in bytes of the handlers. Then the sites, the handlers,
// and the code to the end.
struct FunctionRecord {
  explicit FunctionRecord(Cursor& cursor);

  uint32_t siteCount() const { return siteEnds.back(); }
  // The index that a site holds: of a string, function, object, array or regular expression.
  uint32_t site(uint32_t index) const;

  FunctionFlags flags;
  Dialect dialect;
  Convention convention;
  StringIndex name;
  uint32_t parameterCount;
  // Register 0 is `this` and the parameters follow. Scope register registerCount + i holds a scope
  // of the type firstScope + i.
  uint32_t registerCount;
  ScopeIndex outerScope;
  uint32_t scopeCount;
  ScopeIndex firstScope;
  std::array<uint32_t, kSiteKindCount> siteEnds;  // sites are grouped by kind
  Bytes sites;
  Bytes handlers;
  Bytes code;
};

// Four varints. The first handler whose range holds the throwing instruction gets the exception.
struct Handler {
  explicit Handler(Cursor& cursor);

  uint32_t begin;
  uint32_t end;
  uint32_t target;
  uint32_t exceptionRegister;
};

// Varints: parent + 1; size. Then either nothing, or one ScopeVariable for each slot.
struct ScopeRecord {
  explicit ScopeRecord(Cursor& cursor);

  ScopeIndex parent;
  uint32_t size;
};

// A kind byte and a varint name.
struct ScopeVariable {
  explicit ScopeVariable(Cursor& cursor);

  VariableKind kind;
  StringIndex name;
};

// A template is a varint count and that many items. In an object's, a varint name precedes each.
struct TemplateItem {
  explicit TemplateItem(Cursor& cursor);

  ItemKind kind;
  int32_t integer = 0;
  double number = 0;
  StringIndex string{};
};

// Two varints.
struct RegExpRecord {
  explicit RegExpRecord(Cursor& cursor);

  StringIndex pattern;
  StringIndex flags;
};

// A global that exists before the entry function runs. Varints: name; function + 1 (0: a `var`).
// The function closes over the entry function's outer scope.
struct Declaration {
  explicit Declaration(Cursor& cursor);

  StringIndex name;
  FunctionIndex function;
};

// Item i of Lines describes function i, as a run of entries. Each is a varint
// (offset delta << 2 | changes file << 1 | starts a statement); the file's name if it changes, as
// the first entry must; a signed line delta; a column. It holds until the next entry's offset.
struct LineEntry {
  void advance(Cursor& cursor);

  uint32_t offset = 0;
  StringIndex file{};
  uint32_t line = 0;
  uint32_t column = 0;
  bool startsStatement = false;
};

// Item i of ScopeRanges is empty unless function i keeps all its variables in scopes that name
// them. It is then a run of entries, each two varints: an offset delta, and the number plus 1 of
// the innermost of the function's own scopes from there on, or 0 for none.
struct ScopeRange {
  void advance(Cursor& cursor) {
    offset += cursor.varint();
    scope = cursor.varint();
  }

  uint32_t offset = 0;
  uint32_t scope = 0;
};

inline std::string_view textOf(Bytes bytes) {
  return {reinterpret_cast<const char*>(bytes.data()), bytes.size()};
}

class TokenFile {
 public:
  explicit TokenFile(const uint8_t* start) : start_(start) {}

  Bytes bytes() const { return {start_, load<uint32_t>(start_ + kLengthOffset)}; }
  uint16_t version() const { return load<uint16_t>(start_ + kVersionOffset); }
  FeatureSet features() const { return load<uint32_t>(start_ + kFeaturesOffset); }
  uint16_t sectionCount() const { return load<uint16_t>(start_ + kSectionCountOffset); }
  Section section(uint32_t index) const;
  Table table(SectionId id) const;
  Cursor item(SectionId id, uint32_t index) const { return Cursor(table(id)[index]); }

  // In WTF-8.
  std::string_view string(StringIndex index) const;
  FunctionRecord function(FunctionIndex index) const;
  ScopeRecord scope(ScopeIndex index) const;

  // The place in the source of the instruction that covers `offset`, unless the file is stripped.
  std::optional<LineEntry> position(FunctionIndex function, uint32_t offset) const;

  // Item 0 of Source is the text in WTF-8. Item 1 + i is the varint byte offset and length there of
  // function i. Empty if the source was not kept.
  std::string_view sourceText(FunctionIndex function) const;

 private:
  const uint8_t* start_;
};

}  // namespace jse::tokfmt
