#include "tokfmt/writer.h"

#include <algorithm>
#include <map>

#include "support/assert.h"
#include "tokfmt/byte_writer.h"
#include "tokfmt/checksum.h"
#include "tokfmt/code_encoder.h"
#include "tokfmt/features.h"
#include "tokfmt/reader.h"

namespace jse::tokfmt {
namespace {

class TableWriter {
 public:
  // Starts the next item, which holds all that is written until another starts.
  ByteWriter& add() {
    starts_.push_back(data_.size());
    return data_;
  }

  size_t size() const { return Table::kHeaderSize + starts_.size() * width() + data_.size(); }

  void writeTo(ByteWriter& out) const {
    const uint32_t offsetSize = width();
    out.fixed(starts_.size(), sizeof(uint32_t));
    out.byte(static_cast<uint8_t>(offsetSize));
    for (size_t next = 1; next <= starts_.size(); next++) {
      out.fixed(next < starts_.size() ? starts_[next] : data_.size(), offsetSize);
    }
    out.append(data_.bytes());
  }

 private:
  uint32_t width() const {
    return std::max(1U, (static_cast<uint32_t>(std::bit_width(data_.size())) + 7) / 8);
  }

  ByteWriter data_;
  std::vector<size_t> starts_;
};

// Only sections that have items are in it.
using Sections = std::map<SectionId, TableWriter>;

template <typename Index>
void writeIndex(Index index, ByteWriter& out) {
  out.varint(static_cast<uint32_t>(index));
}

template <typename Index>
void writeOptionalIndex(Index index, ByteWriter& out) {
  out.varint(static_cast<uint32_t>(index) + 1);
}

ByteWriter encodeHandlers(const FunctionImage& function, const CodeEncoder& encoder) {
  ByteWriter out;
  for (const HandlerImage& handler : function.handlers) {
    if (handler.begin < handler.end) {
      out.varint(encoder.offsetOf(handler.begin));
      out.varint(encoder.offsetOf(handler.end));
      out.varint(encoder.offsetOf(handler.target));
      out.varint(handler.exceptionRegister);
    }
  }
  return out;
}

void writeSiteCounts(const std::array<uint32_t, kSiteKindCount>& counts, ByteWriter& out) {
  uint32_t kindsPresent = 0;
  for (size_t kind = 0; kind < kSiteKindCount; kind++) {
    kindsPresent |= counts[kind] > 0 ? 1U << kind : 0;
  }
  out.varint(kindsPresent);
  for (const uint32_t count : counts) {
    if (count > 0) {
      out.varint(count);
    }
  }
}

void writeFunction(const FunctionImage& function, const CodeEncoder& encoder, ByteWriter& out) {
  FunctionFlags flags = function.flags;
  if (std::ranges::any_of(encoder.sites(), [](uint32_t index) { return index > 0xFFFF; })) {
    flags.set(FunctionFlag::WideSites);
  }
  JSE_ASSERT(flags.bits >> kDialectShift == 0);
  out.varint(flags.bits | static_cast<uint32_t>(function.dialect) << kDialectShift);
  if (function.dialect == Dialect::ScriptEase) {
    out.byte(static_cast<uint8_t>(function.convention));
  }
  writeIndex(function.name, out);
  out.varint(function.parameterCount);
  out.varint(function.registerCount);
  writeOptionalIndex(function.outerScope, out);
  out.varint(function.scopeCount);
  if (function.scopeCount > 0) {
    writeIndex(function.firstScope, out);
  }
  writeSiteCounts(encoder.siteCounts(), out);
  const ByteWriter handlers = encodeHandlers(function, encoder);
  out.varint(static_cast<uint32_t>(handlers.size()));
  for (const uint32_t index : encoder.sites()) {
    out.fixed(index, flags.has(FunctionFlag::WideSites) ? 4 : 2);
  }
  out.append(handlers.bytes());
  encoder.writeCode(out);
}

void writeLines(const FunctionImage& function, const CodeEncoder& encoder, ByteWriter& out) {
  SourcePosition last;
  uint32_t lastOffset = 0;
  for (uint32_t i = 0; i < function.code.size(); i++) {
    const SourcePosition& position = function.code[i].position;
    const bool changesFile = last.line == 0 || position.file != last.file;
    const bool moves = changesFile || position.line != last.line || position.column != last.column;
    if (position.line == 0 || !(moves || position.startsStatement)) {
      continue;
    }
    const uint32_t offset = encoder.offsetOf(i);
    out.varint((offset - lastOffset) << 2 | (changesFile ? 2 : 0) |
               (position.startsStatement ? 1 : 0));
    if (changesFile) {
      writeIndex(position.file, out);
    }
    out.signedVarint(static_cast<int32_t>(position.line - last.line));
    out.varint(position.column);
    last = position;
    lastOffset = offset;
  }
}

void writeScopeRanges(const FunctionImage& function, const CodeEncoder& encoder, ByteWriter& out) {
  uint32_t lastOffset = 0;
  for (uint32_t i = 0; function.showsVariables && i < function.code.size(); i++) {
    if (i == 0 || function.code[i].scope != function.code[i - 1].scope) {
      out.varint(encoder.offsetOf(i) - lastOffset);
      out.varint(function.code[i].scope);
      lastOffset = encoder.offsetOf(i);
    }
  }
}

void writeScope(const ScopeImage& scope, ByteWriter& out) {
  writeOptionalIndex(scope.parent, out);
  out.varint(scope.size);
  for (const VariableImage& variable : scope.variables) {
    out.byte(static_cast<uint8_t>(variable.kind));
    writeIndex(variable.name, out);
  }
}

void writeTemplate(const std::vector<ItemImage>& items, SiteKind kind, ByteWriter& out) {
  out.varint(static_cast<uint32_t>(items.size()));
  for (const ItemImage& item : items) {
    if (kind == SiteKind::Object) {
      writeIndex(item.name, out);
    }
    out.byte(static_cast<uint8_t>(item.kind));
    if (item.kind == ItemKind::Int) {
      out.signedVarint(static_cast<int32_t>(item.number));
    } else if (item.kind == ItemKind::Double) {
      out.float64(item.number);
    } else if (item.kind == ItemKind::String) {
      writeIndex(item.string, out);
    }
  }
}

void addFunctions(const ProgramImage& program, Sections& sections) {
  if (program.source) {
    sections[SectionId::Source].add().append(*program.source);
  }
  const bool hasRanges = std::ranges::any_of(program.functions, &FunctionImage::showsVariables);
  for (const FunctionImage& function : program.functions) {
    const CodeEncoder encoder(function);
    writeFunction(function, encoder, sections[SectionId::Functions].add());
    if (program.hasLines) {
      writeLines(function, encoder, sections[SectionId::Lines].add());
    }
    if (hasRanges) {
      writeScopeRanges(function, encoder, sections[SectionId::ScopeRanges].add());
    }
    if (program.source) {
      ByteWriter& range = sections[SectionId::Source].add();
      range.varint(function.sourceOffset);
      range.varint(function.sourceLength);
    }
  }
}

void addData(const ProgramImage& program, Sections& sections) {
  for (const std::string& string : program.strings) {
    sections[SectionId::Strings].add().append(string);
  }
  for (const ScopeImage& scope : program.scopes) {
    writeScope(scope, sections[SectionId::Scopes].add());
  }
  for (const std::vector<ItemImage>& object : program.objects) {
    writeTemplate(object, SiteKind::Object, sections[SectionId::Objects].add());
  }
  for (const std::vector<ItemImage>& array : program.arrays) {
    writeTemplate(array, SiteKind::Array, sections[SectionId::Arrays].add());
  }
  for (const RegExpImage& regExp : program.regExps) {
    ByteWriter& out = sections[SectionId::RegExps].add();
    writeIndex(regExp.pattern, out);
    writeIndex(regExp.flags, out);
  }
  for (const DeclarationImage& declaration : program.declarations) {
    ByteWriter& out = sections[SectionId::Declarations].add();
    writeIndex(declaration.name, out);
    writeOptionalIndex(declaration.function, out);
  }
}

void addFeatureNames(FeatureSet features, Sections& sections) {
  for (size_t bit = 0; features != 0; bit++, features >>= 1) {
    sections[SectionId::FeatureNames].add().append((features & 1) != 0 ? kFeatureNames[bit] : "");
  }
}

std::optional<std::vector<uint8_t>> assemble(const Sections& sections, FeatureSet features) {
  size_t offset = kHeaderSize + sections.size() * kSectionEntrySize;
  ByteWriter directory;
  for (const auto& [id, table] : sections) {
    directory.fixed(static_cast<uint16_t>(id), sizeof(uint16_t));
    directory.fixed(offset, sizeof(uint32_t));
    directory.fixed(table.size(), sizeof(uint32_t));
    offset += table.size();
  }
  if (offset > kMaxFileSize) {
    return std::nullopt;
  }

  ByteWriter out;
  out.reserve(offset);
  out.append(kMagic);
  out.fixed(kFormatVersion, sizeof(uint16_t));
  out.fixed(sections.size(), sizeof(uint16_t));
  out.fixed(offset, sizeof(uint32_t));
  out.fixed(0, sizeof(uint32_t));
  out.fixed(features, sizeof(uint32_t));
  JSE_ASSERT(out.size() == kHeaderSize);
  out.append(directory.bytes());
  for (const auto& [id, table] : sections) {
    table.writeTo(out);
  }

  std::vector<uint8_t> file = out.take();
  JSE_ASSERT(file.size() == offset);
  ByteWriter checksum;
  checksum.fixed(checksumOf(file), sizeof(uint32_t));
  std::ranges::copy(checksum.bytes(), file.begin() + kChecksumOffset);
  return file;
}

}  // namespace

std::optional<std::vector<uint8_t>> write(const ProgramImage& program) {
  const FeatureSet features = requiredFeatures(program);
  Sections sections;
  addFunctions(program, sections);
  addData(program, sections);
  addFeatureNames(features, sections);
  return assemble(sections, features);
}

}  // namespace jse::tokfmt
