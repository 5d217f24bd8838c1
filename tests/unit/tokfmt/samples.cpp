#include "tests/unit/tokfmt/samples.h"

#include <gtest/gtest.h>

#include "tokfmt/byte_writer.h"
#include "tokfmt/checksum.h"
#include "tokfmt/reader.h"

namespace jse::tokfmt {
namespace {

void store(Buffer& file, size_t offset, uint32_t value, uint32_t size) {
  for (uint32_t i = 0; i < size; i++) {
    file[offset + i] = static_cast<uint8_t>(value >> (8 * i));
  }
}

}  // namespace

InstructionImage op(Opcode opcode, std::array<int32_t, kMaxOperands> operands,
                    std::vector<uint32_t> list) {
  InstructionImage instruction;
  instruction.opcode = opcode;
  instruction.operands = operands;
  instruction.list = std::move(list);
  return instruction;
}

ProgramImage programOf(std::vector<InstructionImage> code) {
  ProgramImage program;
  program.strings = {"", "length", "x", "a.js"};
  program.hasLines = false;
  FunctionImage& entry = program.functions.emplace_back();
  entry.registerCount = 2;
  entry.code = std::move(code);
  entry.code.push_back(op(Opcode::ReturnUndefined));
  return program;
}

ProgramImage fullProgram() {
  using enum Opcode;
  ProgramImage program = programOf({
      op(NewScope, {0, 1}),
      op(NewInnerScope, {1, 2, 0}),
      op(NewInnerClosure, {1, 5, 1}),
      op(GetLength, {1, 1, 0}),
      op(SetProp, {1, 1, 0}),
      op(GetGlobal, {1, 2}),
      op(SetGlobal, {3, 1}),
      op(JumpIfString, {1, 4, 12}),
      op(NewObjectFrom, {1, 6}, {0}),
      op(NewArrayFrom, {1, 7}, {0, 1}),
      op(NewRegExp, {1, 8}),
      op(Switch, {1, -1}, {3, 12}),
  });
  FunctionImage& entry = program.functions[0];
  entry.firstScope = ScopeIndex{0};
  entry.scopeCount = 2;
  entry.sites = {{SiteKind::Get, 1},       {SiteKind::Set, 2},    {SiteKind::GetGlobal, 2},
                 {SiteKind::SetGlobal, 2}, {SiteKind::String, 2}, {SiteKind::Function, 1},
                 {SiteKind::Object, 0},    {SiteKind::Array, 0},  {SiteKind::RegExp, 0}};
  entry.handlers = {{.begin = 3, .end = 5, .target = 12, .exceptionRegister = 1}};
  entry.code[0].position = {kFileName, 1, 1, true};
  entry.code[3].position = {kFileName, 2, 5, false};
  entry.sourceLength = 11;

  FunctionImage& inner = program.functions.emplace_back();
  inner.name = kName;
  inner.flags.set(FunctionFlag::Strict);
  inner.parameterCount = 1;
  inner.registerCount = 2;
  inner.outerScope = ScopeIndex{1};
  inner.code = {op(GetOuter, {1, 1, 0}), op(Return, {1})};
  inner.sourceOffset = 4;
  inner.sourceLength = 7;

  program.scopes = {{ScopeIndex::None, 1, {{VariableKind::Variable, kName}}},
                    {ScopeIndex{0}, 2, {}}};
  program.objects = {{{.kind = ItemKind::Register, .name = kName},
                      {.kind = ItemKind::Double, .name = kLength, .number = -0.0}}};
  program.arrays = {{{.kind = ItemKind::Register},
                     {.kind = ItemKind::Hole},
                     {.kind = ItemKind::Int, .number = -7},
                     {.kind = ItemKind::String, .string = kName},
                     {.kind = ItemKind::Register}}};
  program.regExps = {{kName, kEmpty}};
  program.declarations = {{kName, FunctionIndex::None}};
  program.hasLines = true;
  program.source = "x = \"caf\xC3\xA9\"";
  return program;
}

Buffer encode(const ProgramImage& program) {
  return write(program).value();
}

Parts::Parts(const ProgramImage& program) {
  const Buffer bytes = encode(program);
  const TokenFile file(bytes.data());
  features = file.features();
  for (uint32_t i = 0; i < file.sectionCount(); i++) {
    const SectionId id = file.section(i).id;
    const Table table = file.table(id);
    for (uint32_t item = 0; item < table.count(); item++) {
      sections[id].emplace_back(table[item].begin(), table[item].end());
    }
  }
}

Buffer Parts::join() const {
  ByteWriter out;
  out.append(kMagic);
  out.fixed(kFormatVersion, 2);
  out.fixed(sections.size(), 2);
  out.fixed(0, 8);
  out.fixed(features, 4);
  ByteWriter tables;
  for (const auto& [id, items] : sections) {
    const size_t begin = tables.size();
    tables.fixed(items.size(), 4);
    tables.byte(4);
    size_t end = 0;
    for (const Buffer& item : items) {
      end += item.size();
      tables.fixed(end, 4);
    }
    for (const Buffer& item : items) {
      tables.append(item);
    }
    out.fixed(static_cast<uint16_t>(id), 2);
    out.fixed(kHeaderSize + sections.size() * kSectionEntrySize + begin, 4);
    out.fixed(tables.size() - begin, 4);
  }
  out.append(tables.bytes());
  Buffer file = out.take();
  patch(file, kLengthOffset, file.size(), 4);
  return file;
}

void patch(Buffer& file, size_t offset, uint32_t value, uint32_t size) {
  store(file, offset, value, size);
  store(file, kChecksumOffset, checksumOf(file), 4);
}

std::string verdict(const Buffer& file, const VerifyOptions& options) {
  const auto messageOf = [&](const VerifyOptions& chosen) -> std::string {
    const std::optional<Refusal> refusal = verify(file, chosen);
    return refusal ? refusal->message.data() : kAccepted;
  };
  Buffer scratch(std::max<size_t>(scratchSizeFor(file), 128), 0xFF);
  VerifyOptions withScratch = options;
  withScratch.scratch = scratch;
  EXPECT_EQ(messageOf(options), messageOf(withScratch)) << "the scratch changed the verdict";
  return messageOf(options);
}

std::string verdict(const ProgramImage& program) {
  return verdict(encode(program));
}

std::string verdict(const Parts& parts) {
  return verdict(parts.join());
}

}  // namespace jse::tokfmt
