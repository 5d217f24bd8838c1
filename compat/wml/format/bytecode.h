#pragma once

// The standard bytecode of WMLScript: chapters 10 and 11 of WAP-193.

#include <array>
#include <cstdint>
#include <string>

#include "wmlscript.h"

namespace jse::wml {

constexpr uint8_t kVersion = 0x01;  // 1.1, which the language's 1.2 has kept

// IANA's numbers.
enum class Charset : uint16_t { Ascii = 3, Latin1 = 4, Utf8 = 106, Ucs2 = 1000 };

enum class ConstantKind : uint8_t { Int8, Int16, Int32, Float, Utf8, Empty, InCharset };
enum class PragmaKind : uint8_t {
  AccessDomain,
  AccessPath,
  AgentProperty,
  AgentPropertyWithScheme
};

constexpr uint32_t kMaxVariables = 256;  // of a function, with its arguments

enum class Op : uint8_t {
  Jump,
  JumpUnlessTrue,
  Call,         // function
  CallLibrary,  // function, library
  CallUrl,      // the constants of the URL and the name, and the count of arguments
  LoadVariable,
  StoreVariable,
  IncrementVariable,
  DecrementVariable,
  LoadConstant,
  // From here on, each has one form, and they are in the order of their codes.
  Zero = 0x14,
  One,
  MinusOne,
  EmptyString,
  Invalid,
  True,
  False,
  Increment,
  Decrement,
  AddToVariable,
  SubtractFromVariable,
  Negate,
  Add,
  Subtract,
  Multiply,
  Divide,
  DivideIntegers,
  Remainder,
  BitAnd,
  BitOr,
  BitXor,
  BitNot,
  ShiftLeft,
  ShiftRight,
  ShiftRightUnsigned,
  Equal,
  LessEqual,
  Less,
  GreaterEqual,
  Greater,
  NotEqual,
  Not,
  ShortAnd,
  ShortOr,
  ToBoolean,
  Pop,
  TypeOf,
  IsValid,
  Return,
  ReturnEmpty,
  Debug,
};
static_assert(static_cast<uint8_t>(Op::Debug) == 0x3C);

struct Instruction {
  bool isJump() const { return op == Op::Jump || op == Op::JumpUnlessTrue; }

  Op op{};
  std::array<uint32_t, 3> operands{};
};

// One way to encode an instruction. A forward jump counts from the instruction's end, and a
// backward one from its start.
struct Form {
  // An operand of fewer than 8 bits is the low bits of the code.
  constexpr uint8_t inlineMask() const { return bits[0] < 8 ? (1 << bits[0]) - 1 : 0; }
  constexpr uint32_t size() const { return 1 + bits[0] / 8 + bits[1] / 8 + bits[2] / 8; }

  uint8_t code;
  Op op;
  std::array<uint8_t, 3> bits{};
  bool isBackward = false;
};

// Those that have operands, the shortest first.
constexpr auto kForms = std::to_array<Form>({
    {0x80, Op::Jump, {5}},
    {0x01, Op::Jump, {8}},
    {0x02, Op::Jump, {16}},
    {0xA0, Op::Jump, {5}, true},
    {0x03, Op::Jump, {8}, true},
    {0x04, Op::Jump, {16}, true},
    {0xC0, Op::JumpUnlessTrue, {5}},
    {0x05, Op::JumpUnlessTrue, {8}},
    {0x06, Op::JumpUnlessTrue, {16}},
    {0x07, Op::JumpUnlessTrue, {8}, true},
    {0x08, Op::JumpUnlessTrue, {16}, true},
    {0x60, Op::Call, {3}},
    {0x09, Op::Call, {8}},
    {0x68, Op::CallLibrary, {3, 8}},
    {0x0A, Op::CallLibrary, {8, 8}},
    {0x0B, Op::CallLibrary, {8, 16}},
    {0x0C, Op::CallUrl, {8, 8, 8}},
    {0x0D, Op::CallUrl, {16, 16, 8}},
    {0xE0, Op::LoadVariable, {5}},
    {0x0E, Op::LoadVariable, {8}},
    {0x40, Op::StoreVariable, {4}},
    {0x0F, Op::StoreVariable, {8}},
    {0x70, Op::IncrementVariable, {3}},
    {0x10, Op::IncrementVariable, {8}},
    {0x11, Op::DecrementVariable, {8}},
    {0x50, Op::LoadConstant, {4}},
    {0x12, Op::LoadConstant, {8}},
    {0x13, Op::LoadConstant, {16}},
    {0x1D, Op::AddToVariable, {8}},
    {0x1E, Op::SubtractFromVariable, {8}},
});

// What the compiler, the loader and the interpreter throw. It never leaves a call of the API.
struct Failure {
  std::string describe() const { return std::to_string(code) + ": " + message; }

  wsErrorCodes code;
  std::string message;
  size_t offset = 0;  // in the source
};

}  // namespace jse::wml
