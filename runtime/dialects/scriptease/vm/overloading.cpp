#include "runtime/dialects/scriptease/vm/overloading.h"

#include <array>
#include <string_view>

#include "runtime/core/conversions.h"
#include "runtime/dialects/scriptease/core/dynamic_object.h"
#include "runtime/vm/globals.h"
#include "runtime/vm/operations.h"
#include "runtime/vm/running_instruction.h"

namespace jse::scriptease {
namespace {

using tokfmt::Opcode;

// Empty for one that cannot be overloaded.
const char* spellingOf(Opcode opcode) {
  switch (opcode) {
    case Opcode::Add:
    case Opcode::ToNumber:
      return "+";
    case Opcode::Sub:
    case Opcode::Negate:
      return "-";
    case Opcode::Mul:
      return "*";
    case Opcode::Div:
      return "/";
    case Opcode::Mod:
      return "%";
    case Opcode::BitAnd:
      return "&";
    case Opcode::BitOr:
      return "|";
    case Opcode::BitXor:
      return "^";
    case Opcode::Shl:
      return "<<";
    case Opcode::Shr:
      return ">>";
    case Opcode::UShr:
      return ">>>";
    case Opcode::Inc:
      return "++";
    case Opcode::Dec:
      return "--";
    case Opcode::BitNot:
      return "~";
    case Opcode::Not:
      return "!";
    default:
      return "";
  }
}

Value askOperator(Context& cx, std::string_view spelling, Value left, Value right) {
  if (spelling.empty() || !involvesExotic(cx, left)) {
    return Value::hole();
  }
  const std::array<Value, 2> arguments = {cx.atoms.internStatic(cx, spelling), right};
  return dynamic::callHook(cx, left.asObject(), DialectName::Operator, arguments);
}

}  // namespace

Value overloadOperator(Context& cx, Opcode opcode, Value left, Value right) {
  return askOperator(cx, spellingOf(opcode), left, right);
}

bool overloadAssignment(Context& cx, Value old, Value value) {
  return !askOperator(cx, "=", old, value).isHole();
}

bool overloadAssignment(Context& cx, Value base, PropertyKey key, Value value) {
  const auto old = base.isObject() ? getOwnProperty(cx, base.asObject(), key) : std::nullopt;
  return old && !old->isAccessor() && overloadAssignment(cx, old->value, value);
}

bool hasOperator(Context& cx, Value value) {
  return involvesExotic(cx, value) &&
         dynamic::findHook(cx, value.asObject(), DialectName::Operator) != nullptr;
}

}  // namespace jse::scriptease

bool jse::dialect::executeOverloaded(const RunningInstruction& instruction) {
  using tokfmt::Opcode;
  Context& cx = instruction.context();
  const Frame& frame = instruction.frame();
  using scriptease::overloadAssignment;
  switch (instruction.opcode()) {
    case Opcode::SetProp:
      return overloadAssignment(cx, instruction.reg(0), instruction.key(1), instruction.reg(2));
    case Opcode::SetElem:
    case Opcode::SetElemImm:
      return !instruction.regOrInt(1).isObject() &&
             overloadAssignment(cx, instruction.reg(0), toPropertyKey(cx, instruction.regOrInt(1)),
                                instruction.reg(2));
    case Opcode::SetGlobal:
      return overloadAssignment(cx, globalHolder(cx, *frame.code, instruction.key(0)),
                                instruction.key(0), instruction.reg(1));
    case Opcode::SetScoped:
      return overloadAssignment(cx, instruction.scope(0)->slots()[instruction.index(1)],
                                instruction.reg(2));
    case Opcode::SetOuter:
      return overloadAssignment(
          cx, outerScope(frame, instruction.index(0))->slots()[instruction.index(1)],
          instruction.reg(2));
    default:
      break;
  }
  using tokfmt::OpcodeGroup;
  const bool isBinary = isOf<OpcodeGroup::Arithmetic, OpcodeGroup::Bitwise>(instruction.opcode());
  if (!isBinary && !isOf<OpcodeGroup::Unary>(instruction.opcode())) {
    return false;
  }
  const Value right = isBinary ? instruction.regOrInt(2) : Value::undefined();
  const Value result = scriptease::overloadOperator(cx, withoutImmediate(instruction.opcode()),
                                                    instruction.reg(1), right);
  if (!result.isHole()) {
    instruction.reg(0) = result;
  }
  return !result.isHole();
}
