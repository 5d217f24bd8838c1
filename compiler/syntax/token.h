#pragma once

#include <cstdint>

#include "compiler/source/compile_error.h"
#include "compiler/syntax/atoms.h"

namespace jse::compiler {

enum class TokenKind : uint8_t {
  End,
  Number,
  String,
  Float,       // in Cmm, a number with a point or an exponent
  Characters,  // in Cmm, what is in single quotes

  LeftBrace,
  RightBrace,
  LeftParen,
  RightParen,
  LeftBracket,
  RightBracket,
  Dot,
  Arrow,
  Semicolon,
  Comma,
  Question,
  Colon,
  Less,
  Greater,
  LessEqual,
  GreaterEqual,
  Equal,
  NotEqual,
  StrictEqual,
  StrictNotEqual,
  Plus,
  Minus,
  Star,
  Slash,
  Percent,
  ShiftLeft,
  ShiftRight,
  ShiftRightUnsigned,
  Ampersand,
  Bar,
  Caret,
  PlusPlus,
  MinusMinus,
  Bang,
  Tilde,
  AndAnd,
  BarBar,
  Assign,
  PlusAssign,
  MinusAssign,
  StarAssign,
  SlashAssign,
  PercentAssign,
  ShiftLeftAssign,
  ShiftRightAssign,
  ShiftRightUnsignedAssign,
  AmpersandAssign,
  BarAssign,
  CaretAssign,

  // All from here on can name a property.
  Identifier,
  EscapedKeyword,
  Break,
  Case,
  Catch,
  Class,
  Const,
  Continue,
  Debugger,
  Default,
  Delete,
  Do,
  Else,
  Enum,
  Export,
  Extends,
  False,
  Finally,
  For,
  Function,
  If,
  Import,
  In,
  InstanceOf,
  New,
  Null,
  Return,
  Super,
  Switch,
  This,
  Throw,
  True,
  Try,
  TypeOf,
  Var,
  Void,
  While,
  With,
};

constexpr bool isIdentifierName(TokenKind kind) {
  return kind >= TokenKind::Identifier;
}

struct Token {
  TokenKind kind = TokenKind::End;
  bool followsNewline = false;
  bool hasEscape = false;
  bool isLegacyOctal = false;  // a number or a string that strict code forbids
  Offset begin = 0;
  Offset end = 0;
  Atom text = Atom::Empty;  // of a name or a string
  double number = 0;
};

constexpr bool isPropertyName(TokenKind kind) {
  return isIdentifierName(kind) || kind == TokenKind::String || kind == TokenKind::Number;
}

}  // namespace jse::compiler
