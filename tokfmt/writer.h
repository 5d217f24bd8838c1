#pragma once

// A program in symbolic form, and the writer that encodes it. The writer picks operand widths,
// resolves labels, numbers the sites and works out the required features. It is not part of the
// runtime.

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "tokfmt/format.h"
#include "tokfmt/opcodes.h"

namespace jse::tokfmt {

struct SourcePosition {
  StringIndex file{};
  uint32_t line = 0;  // from 1; 0 keeps the position of the instruction before
  uint32_t column = 0;
  bool startsStatement = false;
};

// Operands are as in opcodes.def, but for these:
//   Jump                 an index into FunctionImage::code
//   Scope                counts the function's own scopes from 0
//   a site               an index into FunctionImage::sites
//   RegList, JumpTable   unused; the registers, or the indices into the code, are in `list`
//   Double               unused; the value is in `number`
struct InstructionImage {
  Opcode opcode{};
  std::array<int32_t, kMaxOperands> operands{};
  std::vector<uint32_t> list;
  double number = 0;
  SourcePosition position;
  uint32_t scope = 0;  // as in a ScopeRange
};

// Instructions that name one site share its cache. Sites that none names are dropped.
struct SiteImage {
  SiteKind kind{};
  uint32_t index = 0;
};

// Its places are indices into FunctionImage::code; `end` may be the size of the code.
struct HandlerImage {
  uint32_t begin = 0;
  uint32_t end = 0;
  uint32_t target = 0;
  uint32_t exceptionRegister = 0;
};

struct FunctionImage {
  FunctionFlags flags;
  Dialect dialect = Dialect::Js;
  Convention convention = Convention::Values;
  bool showsVariables = false;  // it gets ScopeRanges
  StringIndex name{};
  uint32_t parameterCount = 0;
  uint32_t registerCount = 1;
  ScopeIndex outerScope = ScopeIndex::None;
  ScopeIndex firstScope = ScopeIndex::None;
  uint32_t scopeCount = 0;
  std::vector<SiteImage> sites;
  std::vector<HandlerImage> handlers;
  std::vector<InstructionImage> code;
  uint32_t sourceOffset = 0;
  uint32_t sourceLength = 0;
};

struct VariableImage {
  VariableKind kind{};
  StringIndex name{};
};

struct ScopeImage {
  ScopeIndex parent = ScopeIndex::None;  // lower than the scope's own index
  uint32_t size = 0;
  std::vector<VariableImage> variables;  // none, or one for each slot
};

struct ItemImage {
  ItemKind kind{};
  StringIndex name{};  // in an object
  double number = 0;   // of an Int or a Double
  StringIndex string{};
};

struct RegExpImage {
  StringIndex pattern{};
  StringIndex flags{};
};

struct DeclarationImage {
  StringIndex name{};
  FunctionIndex function = FunctionIndex::None;
};

struct ProgramImage {
  std::vector<std::string> strings;  // in WTF-8
  std::vector<FunctionImage> functions;
  std::vector<ScopeImage> scopes;
  std::vector<std::vector<ItemImage>> objects;
  std::vector<std::vector<ItemImage>> arrays;
  std::vector<RegExpImage> regExps;
  std::vector<DeclarationImage> declarations;
  bool hasLines = true;
  std::optional<std::string> source;
};

// The image must be within the limits of format.h. Gives nothing if the file would be too large.
std::optional<std::vector<uint8_t>> write(const ProgramImage& program);

}  // namespace jse::tokfmt
