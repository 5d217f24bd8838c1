#pragma once

// What the resolver finds out about names, and where it decides to keep their values.

#include <cstdint>
#include <deque>
#include <optional>
#include <vector>

#include "compiler/syntax/ast.h"
#include "tokfmt/format.h"

namespace jse::compiler {

// A register of one function. The emitter makes as many as it likes, and the allocator renumbers
// them. In both numberings `this` is 0 and the parameters follow.
enum class Reg : uint32_t { This = 0 };

// What a variable of the kind Reference stands for.
enum class Alias : uint8_t { Nothing, Argument, GlobalIfAny };

struct Variable {
  bool isReadOnly() const { return kind == tokfmt::VariableKind::FunctionName; }
  bool isWrittenAtMostOnce() const {
    return writes <= 1 && !isWrittenInLoop && !isWrittenElsewhere;
  }

  Atom name = Atom::Empty;
  tokfmt::VariableKind kind{};
  Alias alias = Alias::Nothing;
  Scope* scope = nullptr;
  Variable* shadowed = nullptr;  // what the name means outside the scope
  std::optional<Reg> parameter;

  uint32_t reads = 0;
  uint32_t writes = 0;              // the value that it gets on entry to its scope is one
  bool isCaptured = false;          // used by other code than its function's own
  bool isWrittenElsewhere = false;  // by a closure, an eval or the arguments object
  bool isWrittenInLoop = false;
  bool isReadInLoop = false;
  bool mayHoldObject = false;

  // With both, its own function reads the register and keeps the slot up to date for closures.
  std::optional<Reg> reg;
  std::optional<uint32_t> slot;
};

struct Scope {
  Scope* parent = nullptr;
  FunctionInfo* function = nullptr;  // null for a scope around eval code
  uint32_t depth = 0;                // from 1
  std::vector<Variable*> variables;
  Variable* probedObject = nullptr;  // its WithObject or EvalVariables
  bool isVisibleToEval = false;

  // Only a scope on the heap exists at run time.
  bool isOnHeap = false;
  std::vector<Variable*> slots;  // null for one that no name refers to
  Scope* heapParent = nullptr;
  uint32_t heapDepth = 0;
  uint32_t heapNumber = 0;  // among its function's heap scopes
};

// A name that `var` or a function declaration binds throughout a function or program.
struct HoistedName {
  Atom name = Atom::Empty;
  Offset offset = 0;
  FunctionNode* function = nullptr;  // its value on entry
  bool isOnlyFromBlocks = false;     // declared by nothing but Annex B
  Variable* variable = nullptr;  // null if it is a property of the global or EvalVariables object
};

enum class ArgumentsMode : uint8_t { Unused, Lazy, Unmapped, Mapped };

struct FunctionInfo {
  Scope* scope = nullptr;
  std::vector<Scope*> heapScopes;  // each after its parent
  std::vector<HoistedName> hoisted;
  std::vector<Variable*> parameters;  // null for one that a later parameter shadows
  Variable* self = nullptr;
  Variable* arguments = nullptr;
  ArgumentsMode argumentsMode = ArgumentsMode::Unused;
  bool keepsArguments = false;  // though it may not use them itself
  // Sloppy eval code inside a function: the object that takes the variables it declares.
  Variable* evalVariables = nullptr;
  uint32_t registerCount = 1;  // so far: `this`, parameters and variables
};

// Owns the results of the resolver. Their addresses are stable.
struct ScopeTree {
  std::deque<Variable> variables;
  std::deque<Scope> scopes;  // each after its parent
  std::deque<FunctionInfo> functions;
};

}  // namespace jse::compiler
