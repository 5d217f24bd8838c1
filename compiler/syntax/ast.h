#pragma once

// The syntax tree. Nodes live in an Arena. The parser builds them, and the resolver fills in the
// fields that point into scope.h.
//
// Chains that generated code makes very long are either lists (`else if`, `?:`, `&&`, `,`) or
// left-deep (binary operators, properties, calls). No pass may recurse down a left-deep chain.

#include <cstdint>
#include <span>

#include "compiler/source/compile_error.h"
#include "compiler/syntax/atoms.h"
#include "compiler/syntax/constant.h"
#include "support/assert.h"
#include "tokfmt/format.h"
#include "tokfmt/opcodes.h"

namespace jse::compiler {

struct FunctionInfo;
struct FunctionNode;
struct Scope;
struct Variable;

// A Bloom filter of names: it may claim a name that was never added.
struct NameSet {
  static NameSet of(Atom name) { return {uint32_t{1} << (numberOf(name) % 32)}; }

  bool isEmpty() const { return bits == 0; }
  bool mayOverlap(NameSet other) const { return (bits & other.bits) != 0; }
  NameSet operator|(NameSet other) const { return {bits | other.bits}; }
  void operator|=(NameSet other) { bits |= other.bits; }

  uint32_t bits = 0;
};

template <typename Kind>
struct Node {
  template <typename T>
  bool is() const {
    return kind == T::kKind;
  }
  template <typename T>
  T& as() {
    JSE_ASSERT(is<T>());
    return static_cast<T&>(*this);
  }
  template <typename T>
  const T& as() const {
    JSE_ASSERT(is<T>());
    return static_cast<const T&>(*this);
  }
  template <typename T>
  T* tryAs() {
    return is<T>() ? &as<T>() : nullptr;
  }
  template <typename T>
  const T* tryAs() const {
    return is<T>() ? &as<T>() : nullptr;
  }

  // Where a stack trace points: the start of a statement, the operator of an expression.
  Offset offset = 0;
  Kind kind{};
};

// Expressions.

enum class ExpressionKind : uint8_t {
  Literal,
  RegExp,
  This,
  Identifier,
  Array,
  Object,
  Function,
  Member,
  Index,
  Call,
  New,
  Unary,
  Update,
  Binary,
  Logical,
  Conditional,
  Assignment,
  Sequence,
  DialectLiteral,
};

enum class UnaryOperator : uint8_t { Plus, Minus, BitNot, Not, TypeOf, Void, Delete };

enum class BinaryOperator : uint8_t {
  Add,
  Subtract,
  Multiply,
  Divide,
  Remainder,
  BitAnd,
  BitOr,
  BitXor,
  ShiftLeft,
  ShiftRight,
  ShiftRightUnsigned,
  Equal,
  NotEqual,
  StrictEqual,
  StrictNotEqual,
  Less,
  LessEqual,
  Greater,
  GreaterEqual,
  InstanceOf,
  In,
};

struct Expression : Node<ExpressionKind> {
  void addOperand(const Expression& operand) {
    mentioned |= operand.mentioned;
    assigned |= operand.assigned;
  }

  bool isParenthesized = false;
  // The variables that it names and that it assigns, nested functions aside.
  NameSet mentioned;
  NameSet assigned;
};

using ExpressionList = std::span<Expression*>;

struct Literal : Expression {
  static constexpr ExpressionKind kKind = ExpressionKind::Literal;
  Constant value;
};

struct RegExpLiteral : Expression {
  static constexpr ExpressionKind kKind = ExpressionKind::RegExp;
  Atom pattern = Atom::Empty;
  Atom flags = Atom::Empty;
};

struct ThisExpression : Expression {
  static constexpr ExpressionKind kKind = ExpressionKind::This;
};

struct Identifier : Expression {
  static constexpr ExpressionKind kKind = ExpressionKind::Identifier;
  Atom name = Atom::Empty;
  Variable* variable = nullptr;  // null for a global
  // The objects of `with` and of eval that may have the name first, from the innermost.
  std::span<Variable*> probes;

  // Only the dialects set these.
  std::optional<tokfmt::Operation> operation;  // gives the value of a name such as `global`
  bool isByReference = false;                  // a parameter with `&`
  bool isNeverAssigned = false;                // in Cmm, where it may then be a library's constant
};

struct ArrayLiteral : Expression {
  static constexpr ExpressionKind kKind = ExpressionKind::Array;
  ExpressionList elements;  // null for a hole
};

struct Property {
  enum class Kind : uint8_t { Value, Getter, Setter, Prototype };

  Kind kind = Kind::Value;
  Atom name = Atom::Empty;
  Expression* value = nullptr;
};

struct ObjectLiteral : Expression {
  static constexpr ExpressionKind kKind = ExpressionKind::Object;
  std::span<Property> properties;
};

struct FunctionExpression : Expression {
  static constexpr ExpressionKind kKind = ExpressionKind::Function;
  FunctionNode* function = nullptr;
};

struct MemberExpression : Expression {
  static constexpr ExpressionKind kKind = ExpressionKind::Member;
  Expression* object = nullptr;
  Atom name = Atom::Empty;  // never an array index
};

struct IndexExpression : Expression {
  static constexpr ExpressionKind kKind = ExpressionKind::Index;
  Expression* object = nullptr;
  Expression* key = nullptr;
};

struct CallExpression : Expression {
  static constexpr ExpressionKind kKind = ExpressionKind::Call;
  Expression* callee = nullptr;
  ExpressionList arguments;
  bool mayBeDirectEval = false;
};

struct NewExpression : Expression {
  static constexpr ExpressionKind kKind = ExpressionKind::New;
  Expression* callee = nullptr;
  ExpressionList arguments;
};

struct UnaryExpression : Expression {
  static constexpr ExpressionKind kKind = ExpressionKind::Unary;
  UnaryOperator op{};
  Expression* operand = nullptr;
};

struct UpdateExpression : Expression {
  static constexpr ExpressionKind kKind = ExpressionKind::Update;
  bool isIncrement = false;
  bool isPrefix = false;
  Expression* target = nullptr;
};

struct BinaryExpression : Expression {
  static constexpr ExpressionKind kKind = ExpressionKind::Binary;
  BinaryOperator op{};
  Expression* left = nullptr;
  Expression* right = nullptr;
};

struct LogicalExpression : Expression {
  static constexpr ExpressionKind kKind = ExpressionKind::Logical;
  bool isOr = false;
  ExpressionList operands;
};

struct ConditionalExpression : Expression {
  static constexpr ExpressionKind kKind = ExpressionKind::Conditional;
  struct Arm {
    Expression* test;
    Expression* value;
  };
  std::span<Arm> arms;
  Expression* otherwise = nullptr;
};

struct Assignment : Expression {
  static constexpr ExpressionKind kKind = ExpressionKind::Assignment;
  std::optional<BinaryOperator> op;
  Expression* target = nullptr;
  Expression* value = nullptr;
};

struct SequenceExpression : Expression {
  static constexpr ExpressionKind kKind = ExpressionKind::Sequence;
  ExpressionList operands;
};

// A value of a dialect's own type, which the operation makes of a standard literal.
struct DialectLiteral : Expression {
  static constexpr ExpressionKind kKind = ExpressionKind::DialectLiteral;
  tokfmt::Operation operation{};
  Expression* content = nullptr;
};

// The object of `a.b` or `a[b]`; null for any other expression.
inline Expression* objectOf(const Expression& expression) {
  if (const auto* member = expression.tryAs<MemberExpression>()) {
    return member->object;
  }
  if (const auto* index = expression.tryAs<IndexExpression>()) {
    return index->object;
  }
  return nullptr;
}

// Whether the call has the form `f.apply(x, y)`.
inline bool isApplyCall(const CallExpression& call) {
  const auto* member = call.callee->tryAs<MemberExpression>();
  return member != nullptr && member->name == Atom::Apply && call.arguments.size() == 2;
}

// Whether its form alone shows that the value is not an object.
inline bool yieldsPrimitive(const Expression& expression) {
  if (const auto* assignment = expression.tryAs<Assignment>()) {
    return assignment->op.has_value();
  }
  return expression.is<Literal>() || expression.is<UnaryExpression>() ||
         expression.is<UpdateExpression>() || expression.is<BinaryExpression>();
}

// Statements.

enum class StatementKind : uint8_t {
  Empty,
  Debugger,
  Expression,
  Var,
  Function,
  Block,
  If,
  Loop,
  ForIn,
  Switch,
  Labelled,
  Jump,
  Return,
  Throw,
  Try,
  With,
};

struct Statement : Node<StatementKind> {};

using StatementList = std::span<Statement*>;

struct EmptyStatement : Statement {
  static constexpr StatementKind kKind = StatementKind::Empty;
};

struct DebuggerStatement : Statement {
  static constexpr StatementKind kKind = StatementKind::Debugger;
};

struct ExpressionStatement : Statement {
  static constexpr StatementKind kKind = StatementKind::Expression;
  Expression* expression = nullptr;
};

struct VarStatement : Statement {
  static constexpr StatementKind kKind = StatementKind::Var;
  struct Declarator {
    Identifier* name;
    Expression* assignment;  // null without an initialiser
  };
  std::span<Declarator> declarators;
};

struct FunctionDeclaration : Statement {
  static constexpr StatementKind kKind = StatementKind::Function;
  FunctionNode* function = nullptr;
  // In a block: its binding there. In sloppy code, reaching the declaration may also copy the
  // function to a `var` of the same name (Annex B), which is null unless it is a static variable.
  Variable* blockVariable = nullptr;
  bool copiesToVar = false;
  Variable* varVariable = nullptr;
};

// What a block, or the cases of a switch, declare for themselves.
struct BlockDeclarations {
  std::span<FunctionDeclaration*> functions;
  Scope* scope = nullptr;  // null if there are none
};

struct BlockStatement : Statement {
  static constexpr StatementKind kKind = StatementKind::Block;
  StatementList body;
  BlockDeclarations declarations;
};

struct IfStatement : Statement {
  static constexpr StatementKind kKind = StatementKind::If;
  struct Arm {
    Offset offset;
    Expression* test;
    Statement* body;
  };
  std::span<Arm> arms;
  Statement* otherwise = nullptr;
};

// `for (;;)`, `while` and `do`. All parts but the body may be null.
struct LoopStatement : Statement {
  static constexpr StatementKind kKind = StatementKind::Loop;
  bool testsFirst = true;
  Statement* start = nullptr;
  Expression* test = nullptr;
  Expression* update = nullptr;
  Statement* body = nullptr;
};

struct ForInStatement : Statement {
  static constexpr StatementKind kKind = StatementKind::ForIn;
  VarStatement* declaration = nullptr;  // may be null
  Expression* target = nullptr;
  Expression* object = nullptr;
  Statement* body = nullptr;
};

struct SwitchStatement : Statement {
  static constexpr StatementKind kKind = StatementKind::Switch;
  struct Case {
    Expression* test;  // null for `default`
    StatementList body;
  };
  Expression* value = nullptr;
  std::span<Case> cases;
  BlockDeclarations declarations;
};

struct LabelledStatement : Statement {
  static constexpr StatementKind kKind = StatementKind::Labelled;
  Statement* body = nullptr;
};

enum class JumpKind : uint8_t { Break, Continue, Goto };

struct JumpStatement : Statement {
  static constexpr StatementKind kKind = StatementKind::Jump;
  JumpKind way = JumpKind::Break;
  const Statement* target = nullptr;
};

struct ReturnStatement : Statement {
  static constexpr StatementKind kKind = StatementKind::Return;
  Expression* value = nullptr;  // may be null
};

struct ThrowStatement : Statement {
  static constexpr StatementKind kKind = StatementKind::Throw;
  Expression* value = nullptr;
};

struct TryStatement : Statement {
  static constexpr StatementKind kKind = StatementKind::Try;
  BlockStatement* body = nullptr;
  Identifier* parameter = nullptr;    // null without a `catch`
  BlockStatement* handler = nullptr;  // likewise
  BlockStatement* finalizer = nullptr;
};

struct WithStatement : Statement {
  static constexpr StatementKind kKind = StatementKind::With;
  Expression* object = nullptr;
  Statement* body = nullptr;
  Variable* objectVariable = nullptr;
};

// Functions, and whole programs.

enum class FunctionKind : uint8_t { Script, Eval, Ordinary, Accessor };

struct FunctionNode {
  bool isProgram() const { return kind == FunctionKind::Script || kind == FunctionKind::Eval; }

  FunctionKind kind = FunctionKind::Ordinary;
  bool isStrict = false;
  bool usesThis = false;
  bool hasDirectEval = false;
  bool bindsOwnName = false;  // a named function expression
  Atom name = Atom::Empty;    // written or inferred
  Offset begin = 0;
  Offset end = 0;
  std::span<Identifier*> parameters;
  StatementList body;
  FunctionInfo* info = nullptr;

  // Only the dialects change the rest.
  tokfmt::Dialect dialect = tokfmt::Dialect::Js;
  // Of a program: some of its code may ask for the arguments of a call that is further out.
  bool readsCallersArguments = false;
  tokfmt::Convention convention = tokfmt::Convention::Values;
  std::span<Identifier*> expressionVars;  // declared by `var` inside an expression
  std::span<Atom> implicitLocals;         // local unless something outside has the name
  std::span<Atom> namesWithAttributes;    // given to setAttributes
};

}  // namespace jse::compiler
