// Which handler each opcode has.

#include <type_traits>
#include <utility>

#include "runtime/dialects/scriptease/vm/overloading.h"
#include "runtime/vm/dialect_hooks.h"
#include "runtime/vm/handlers/allocation.h"
#include "runtime/vm/handlers/arithmetic.h"
#include "runtime/vm/handlers/calls.h"
#include "runtime/vm/handlers/control.h"
#include "runtime/vm/handlers/properties.h"
#include "runtime/vm/handlers/scriptease.h"
#include "runtime/vm/handlers/variables.h"

namespace jse {
namespace handlers {
namespace {

template <typename Body, Opcode Op>
constexpr void assignOne(DispatchTable& table) {
  table.narrow[static_cast<size_t>(Op)] = handler<Body, Op, false>;
  table.wide[static_cast<size_t>(Op)] = handler<Body, Op, true>;
}

// To the opcodes from First to Last.
template <typename Body, Opcode First, Opcode Last = First>
constexpr void assign(DispatchTable& table) {
  assignOne<Body, First>(table);
  if constexpr (First != Last) {
    assign<Body, static_cast<Opcode>(static_cast<int>(First) + 1), Last>(table);
  }
}

constexpr DispatchTable makeTable() {
  using enum Opcode;
  DispatchTable table = uniformDispatch(step);

  assign<WidePrefix, Wide>(table);
  assign<Load, Move, LoadCallee>(table);
  assign<Arithmetic, Add, Mod>(table);
  assign<Arithmetic, AddImm, ModImm>(table);
  assign<Bitwise, BitAnd, UShr>(table);
  assign<Bitwise, BitAndImm, UShrImm>(table);
  assign<Unary, Inc, ToNumber>(table);
  assign<ConvertKey, ToKey>(table);

  assign<Comparison, Eq, Ge>(table);
  assign<InstanceTest, InstanceOf>(table);
  assign<AnyComparison, In>(table);
  assign<Comparison, JumpIfEq, JumpIfNotGeImm>(table);
  assign<ValueTest, JumpIfTruthy, JumpIfNotTypeOf>(table);
  assign<StringTest, JumpIfString, JumpIfNotString>(table);
  assign<PlainJump, Jump>(table);
  assign<TableJump, Switch>(table);
  assign<Leave, Return, ReturnUndefined>(table);
  assign<NextKey, ForInNext>(table);

  assign<ReadProperty, GetProp>(table);
  assign<ReadLength, GetLength>(table);
  assign<WriteProperty, SetProp>(table);
  assign<ReadElement, GetElem>(table);
  assign<ReadElement, GetElemImm>(table);
  assign<WriteElement, SetElem>(table);
  assign<WriteElement, SetElemImm>(table);

  assign<ReadGlobal, GetGlobal, GetGlobalOrUndefined>(table);
  assign<WriteGlobal, SetGlobal>(table);
  assign<MakeScope, NewScope, NewInnerScope>(table);
  assign<ReadScoped, GetScoped>(table);
  assign<WriteScoped, SetScoped>(table);
  assign<ReadOuter, GetOuter, GetOuterFixed>(table);
  assign<WriteOuter, SetOuter>(table);

  assign<MakeClosure, NewClosure, NewInnerClosure>(table);
  assign<MakeObject, NewObject>(table);
  assign<MakeObjectFrom, NewObjectFrom>(table);
  assign<MakeArray, NewArray>(table);
  assign<MakeArrayFrom, NewArrayFrom>(table);

  assign<ScriptCall, Call, CallProp>(table);
  assign<Construction, New>(table);
  assign<ArgumentCount, GetArgumentCount>(table);
  assign<ReadArgument, GetArgument>(table);
  assign<ForwardedCall, ApplyArguments>(table);
  if constexpr (options::kScriptEase) {
    assign<CallPreparation, PrepareCall>(table);
    assign<AnyOperation, Operate>(table);
  }
  return table;
}

constexpr DispatchTable makeScriptEaseTable() {
  DispatchTable table = makeTable();
  if constexpr (options::kBuffers) {
    assign<BufferAwareTest, Opcode::Not>(table);
    assign<BufferAwareTest, Opcode::JumpIfTruthy, Opcode::JumpIfNotTruthy>(table);
  }
  return table;
}

constexpr DispatchTable leavingToStep(DispatchTable table, std::initializer_list<Opcode> opcodes) {
  for (const Opcode opcode : opcodes) {
    table.narrow[static_cast<size_t>(opcode)] = step;
    table.wide[static_cast<size_t>(opcode)] = step;
  }
  return table;
}

using enum Opcode;

constexpr DispatchTable kScriptEaseDispatch = makeScriptEaseTable();
constexpr DispatchTable kGuardedDispatch =
    leavingToStep(kScriptEaseDispatch, {Call, CallMethod, CallProp, New, ApplyArguments});
constexpr DispatchTable kOverloadingDispatch = leavingToStep(
    kScriptEaseDispatch, {Not, SetProp, SetElem, SetElemImm, SetGlobal, SetScoped, SetOuter});

}  // namespace
}  // namespace handlers

constexpr DispatchTable kWarmDispatch = handlers::makeTable();

const DispatchTable* warmDispatchFor(const Context& cx, const FunctionCode& code) {
  if (dialect::overloadsOperators(cx, code)) {
    return code.has(Trait::Guarded) ? &kColdDispatch : &handlers::kOverloadingDispatch;
  }
  if (code.has(Trait::Guarded)) {
    return &handlers::kGuardedDispatch;
  }
  return dialect::testsBuffers(code) ? &handlers::kScriptEaseDispatch : &kWarmDispatch;
}

}  // namespace jse
