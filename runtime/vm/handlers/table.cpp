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

template <typename Body, Opcode... Ops>
constexpr void assign(DispatchTable& table) {
  (assignOne<Body, Ops>(table), ...);
}

// An opcode that is not named here is left to step().
constexpr DispatchTable makeTable() {
  using enum Opcode;
  DispatchTable table = uniformDispatch(step);

  assign<WidePrefix, Wide>(table);
  assign<Load, Move, LoadUndefined, LoadNull, LoadTrue, LoadFalse, LoadInt8, LoadInt16, LoadInt32,
         LoadDouble, LoadString, LoadCallee>(table);
  assign<Arithmetic, Add, Sub, Mul, Div, Mod>(table);
  assign<Arithmetic, AddImm, SubImm, MulImm, DivImm, ModImm>(table);
  assign<Bitwise, BitAnd, BitOr, BitXor, Shl, Shr, UShr>(table);
  assign<Bitwise, BitAndImm, BitOrImm, BitXorImm, ShlImm, ShrImm, UShrImm>(table);
  assign<Unary, Inc, Dec, Negate, BitNot, Not, TypeOf, ToNumber>(table);
  assign<ConvertKey, ToKey>(table);

  assign<Comparison, Eq, Ne, StrictEq, StrictNe, Lt, Le, Gt, Ge>(table);
  assign<InstanceTest, InstanceOf>(table);
  assign<AnyComparison, In>(table);
  assign<Comparison, JumpIfEq, JumpIfNotEq, JumpIfStrictEq, JumpIfNotStrictEq, JumpIfLt,
         JumpIfNotLt, JumpIfLe, JumpIfNotLe, JumpIfGt, JumpIfNotGt, JumpIfGe, JumpIfNotGe,
         JumpIfEqImm, JumpIfNotEqImm, JumpIfStrictEqImm, JumpIfNotStrictEqImm, JumpIfLtImm,
         JumpIfNotLtImm, JumpIfLeImm, JumpIfNotLeImm, JumpIfGtImm, JumpIfNotGtImm, JumpIfGeImm,
         JumpIfNotGeImm>(table);
  assign<ValueTest, JumpIfTruthy, JumpIfNotTruthy, JumpIfNullish, JumpIfNotNullish, JumpIfUndefined,
         JumpIfNotUndefined, JumpIfNull, JumpIfNotNull, JumpIfTypeOf, JumpIfNotTypeOf>(table);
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

  assign<ScriptCall, Call, CallMethod, CallProp>(table);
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
