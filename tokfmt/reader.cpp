#include "tokfmt/reader.h"

#include <algorithm>

#include "support/assert.h"
#include "support/options.h"

namespace jse::tokfmt {
namespace {

// Stored as index + 1, so that None, which is all ones, is 0.
template <typename Index>
Index optionalIndex(Cursor& cursor) {
  return static_cast<Index>(cursor.varint() - 1);
}

uint32_t siteSize(FunctionFlags flags) {
  return flags.has(FunctionFlag::WideSites) ? 4 : 2;
}

}  // namespace

Bytes Table::operator[](uint32_t index) const {
  JSE_ASSERT(index < count());
  const uint32_t width = section_[kHeaderSize - 1];
  const uint8_t* ends = section_ + kHeaderSize;
  const uint8_t* end = ends + size_t{index} * width;
  const uint32_t begin = index > 0 ? loadUnsigned(end - width, width) : 0;
  JSE_ASSERT(begin <= loadUnsigned(end, width));
  return {ends + size_t{count()} * width + begin, loadUnsigned(end, width) - begin};
}

FunctionRecord::FunctionRecord(Cursor& cursor) {
  const uint32_t traits = cursor.varint();
  flags.bits = static_cast<uint8_t>(traits & ((1U << kDialectShift) - 1));
  dialect = static_cast<Dialect>(std::min<uint32_t>(traits >> kDialectShift, 0xFF));
  const bool hasConvention = options::kScriptEase && dialect == Dialect::ScriptEase;
  convention = static_cast<Convention>(hasConvention ? cursor.byte() : 0);
  if (options::kCmm && dialect == Dialect::Cmm) {
    convention = Convention::References;
  }
  name = StringIndex{cursor.varint()};
  parameterCount = cursor.varint();
  registerCount = cursor.varint();
  outerScope = optionalIndex<ScopeIndex>(cursor);
  scopeCount = cursor.varint();
  firstScope = scopeCount > 0 ? ScopeIndex{cursor.varint()} : ScopeIndex::None;

  uint32_t kindsPresent = cursor.varint();
  uint32_t total = 0;
  for (uint32_t& end : siteEnds) {
    const uint32_t count = (kindsPresent & 1) != 0 ? cursor.varint() : 0;
    if (count > kMaxSites - total) {
      cursor.fail();
    } else {
      total += count;
    }
    end = total;
    kindsPresent >>= 1;
  }
  if (kindsPresent != 0) {
    cursor.fail();
  }

  const uint32_t handlersSize = cursor.varint();
  sites = cursor.take(size_t{total} * siteSize(flags));
  handlers = cursor.take(handlersSize);
  code = cursor.take(cursor.rest().size());
}

uint32_t FunctionRecord::site(uint32_t index) const {
  JSE_ASSERT(index < siteCount());
  const uint32_t size = siteSize(flags);
  return loadUnsigned(sites.data() + size_t{index} * size, size);
}

Handler::Handler(Cursor& cursor)
    : begin(cursor.varint()),
      end(cursor.varint()),
      target(cursor.varint()),
      exceptionRegister(cursor.varint()) {}

ScopeRecord::ScopeRecord(Cursor& cursor)
    : parent(optionalIndex<ScopeIndex>(cursor)), size(cursor.varint()) {}

ScopeVariable::ScopeVariable(Cursor& cursor)
    : kind(static_cast<VariableKind>(cursor.byte())), name(StringIndex{cursor.varint()}) {}

TemplateItem::TemplateItem(Cursor& cursor) : kind(static_cast<ItemKind>(cursor.byte())) {
  if (kind == ItemKind::Int) {
    integer = cursor.signedVarint();
  } else if (kind == ItemKind::Double) {
    number = cursor.float64();
  } else if (kind == ItemKind::String) {
    string = StringIndex{cursor.varint()};
  }
}

RegExpRecord::RegExpRecord(Cursor& cursor)
    : pattern(StringIndex{cursor.varint()}), flags(StringIndex{cursor.varint()}) {}

Declaration::Declaration(Cursor& cursor)
    : name(StringIndex{cursor.varint()}), function(optionalIndex<FunctionIndex>(cursor)) {}

void LineEntry::advance(Cursor& cursor) {
  const uint32_t head = cursor.varint();
  offset += head >> 2;
  startsStatement = (head & 1) != 0;
  if ((head & 2) != 0) {
    file = StringIndex{cursor.varint()};
  }
  line += static_cast<uint32_t>(cursor.signedVarint());
  column = cursor.varint();
}

Section TokenFile::section(uint32_t index) const {
  JSE_ASSERT(index < sectionCount());
  const uint8_t* entry = start_ + kHeaderSize + index * kSectionEntrySize;
  return {static_cast<SectionId>(load<uint16_t>(entry)), load<uint32_t>(entry + 2),
          load<uint32_t>(entry + 6)};
}

Table TokenFile::table(SectionId id) const {
  for (uint32_t i = 0; i < sectionCount(); i++) {
    const Section found = section(i);
    if (found.id >= id) {
      return found.id == id ? Table(start_ + found.offset) : Table();
    }
  }
  return {};
}

std::string_view TokenFile::string(StringIndex index) const {
  return textOf(table(SectionId::Strings)[static_cast<uint32_t>(index)]);
}

FunctionRecord TokenFile::function(FunctionIndex index) const {
  Cursor cursor = item(SectionId::Functions, static_cast<uint32_t>(index));
  return FunctionRecord(cursor);
}

ScopeRecord TokenFile::scope(ScopeIndex index) const {
  Cursor cursor = item(SectionId::Scopes, static_cast<uint32_t>(index));
  return ScopeRecord(cursor);
}

std::optional<LineEntry> TokenFile::position(FunctionIndex function, uint32_t offset) const {
  const Table lines = table(SectionId::Lines);
  if (lines.count() == 0) {
    return std::nullopt;
  }
  std::optional<LineEntry> covering;
  LineEntry entry;
  for (Cursor cursor(lines[static_cast<uint32_t>(function)]); !cursor.atEnd();) {
    entry.advance(cursor);
    if (entry.offset > offset) {
      break;
    }
    covering = entry;
  }
  return covering;
}

std::string_view TokenFile::sourceText(FunctionIndex function) const {
  const Table source = table(SectionId::Source);
  if (source.count() == 0) {
    return {};
  }
  Cursor range(source[1 + static_cast<uint32_t>(function)]);
  const uint32_t offset = range.varint();
  return textOf(source[0].subspan(offset, range.varint()));
}

}  // namespace jse::tokfmt
