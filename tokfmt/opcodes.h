#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <type_traits>

#include "support/tuning.h"

namespace jse::tokfmt {

enum class Opcode : uint8_t {
#define OPCODE(number, name, ...) name = (number),
#include "tokfmt/opcodes.def"
#undef OPCODE
};

// Where control can go after an instruction, exceptions aside.
enum class Flow : uint8_t { Prefix, Next, Branch, Jump, Exit };

enum class OperandType : uint8_t {
  Dst,        // a register that is written
  Reg,        // a register that is read
  InOut,      // a register that is read, and may be written
  RegList,    // a count, and then that many registers that are read; always last
  Scope,      // a scope register
  ScopeSize,  // the slot count of the scope in the operand before
  Depth,      // how many parents to go up from the function's outer scope
  Slot,       // a slot of the scope that the operand before names
  Int8,
  UInt8,
  Imm,  // a signed integer of 16 bits, or of 32 when wide
  Int32,
  Double,
  TypeName,
  ErrorType,
  Jump,       // a signed distance from the start of the instruction, its prefix included
  JumpTable,  // a count, and then that many Jumps; always last
  // Indices into the function's sites, in the order of SiteKind.
  GetSite,
  SetSite,
  GetGlobalSite,
  SetGlobalSite,
  StringSite,
  FunctionSite,
  ObjectSite,
  ArraySite,
  RegExpSite,
};

// A site is a constant that an instruction refers to, and the place of its cache at run time.
enum class SiteKind : uint8_t {
  Get,
  Set,
  GetGlobal,
  SetGlobal,
  String,
  Function,
  Object,
  Array,
  RegExp,
};
constexpr size_t kSiteKindCount = 9;

enum class TypeName : uint8_t { Undefined, Object, Boolean, Number, String, Function, Buffer };
constexpr uint8_t kTypeNameCount = 6;  // of those that an operand can be

enum class Operation : uint8_t {
#define OPERATION(number, name, ...) name = (number),
#include "tokfmt/operations.def"
#undef OPERATION
};

inline constexpr auto kOperationOperandCounts = std::to_array<uint8_t>({
#define OPERATION(number, name, dialect, feature, operandCount) operandCount,
#include "tokfmt/operations.def"
#undef OPERATION
});

enum class ErrorType : uint8_t { Error, Eval, Range, Reference, Syntax, Type, Uri };
constexpr uint8_t kErrorTypeCount = 7;

constexpr size_t kMaxOperands = 5;

struct OpcodeInfo {
  constexpr OpcodeInfo(Flow flowAfter, std::initializer_list<OperandType> types) : flow(flowAfter) {
    for (const OperandType type : types) {
      operands[operandCount++] = type;
    }
  }

  constexpr OpcodeInfo() = default;
  constexpr bool operator==(const OpcodeInfo&) const = default;

  Flow flow{};
  uint8_t operandCount = 0;
  std::array<OperandType, kMaxOperands> operands{};
};

inline constexpr auto kOpcodeInfo = [] {
  using enum OperandType;
  return std::array{
#define OPCODE(number, name, group, dialect, feature, flow, ...) \
  OpcodeInfo(Flow::flow, {__VA_ARGS__}),
#include "tokfmt/opcodes.def"
#undef OPCODE
  };
}();
constexpr size_t kOpcodeCount = kOpcodeInfo.size();

// The same from a table half the size, which has each different entry only once.
const OpcodeInfo& compactInfoOf(Opcode opcode);

constexpr const OpcodeInfo& infoOf(Opcode opcode) {
  if (!tuning::kLargeTables && !std::is_constant_evaluated()) {
    return compactInfoOf(opcode);
  }
  return kOpcodeInfo[static_cast<size_t>(opcode)];
}

constexpr bool isSite(OperandType type) {
  return type >= OperandType::GetSite;
}

constexpr SiteKind siteKindOf(OperandType type) {
  return static_cast<SiteKind>(static_cast<int>(type) - static_cast<int>(OperandType::GetSite));
}

constexpr bool isSigned(OperandType type) {
  using enum OperandType;
  return type == Int8 || type == Imm || type == Int32 || type == Jump;
}

// For a list or a table, this is the size of its count and also of each of its items.
constexpr uint32_t operandSize(OperandType type, bool wide) {
  using enum OperandType;
  switch (type) {
    case Dst:
    case Reg:
    case InOut:
    case RegList:
    case Scope:
      return wide ? 2 : 1;
    case Depth:
    case Int8:
    case UInt8:
    case TypeName:
    case ErrorType:
      return 1;
    case Imm:
    case Jump:
    case JumpTable:
      return wide ? 4 : 2;
    case Int32:
      return 4;
    case Double:
      return 8;
    default:
      return wide ? 4 : 1;
  }
}

}  // namespace jse::tokfmt
