// Carries out Cmm's operations. A token file may give them any operands.

#include "runtime/dialects/scriptease/vm/operations.h"

#include "runtime/core/conversions.h"
#include "runtime/dialects/cmm/arrays.h"
#include "runtime/dialects/cmm/foreign_calls.h"
#include "runtime/dialects/cmm/names.h"
#include "runtime/dialects/cmm/operators.h"
#include "runtime/dialects/cmm/places.h"
#include "runtime/dialects/cmm/values.h"

namespace jse {
namespace {

using namespace cmm;
using tokfmt::Operation;

Value checkedValue(Context& cx, Value held, Value name) {
  if (held.isUndefined()) {
    throwError(cx, ErrorType::Reference, "The variable '%' has no value", {name});
  }
  return fromForeign(cx, held);
}

// What is not Cmm's is passed as a copy.
Value toParameter(Context& cx, Value argument) {
  auto* variable = as<Reference>(scriptease::variableOfArgument(argument));
  const Value given = variable != nullptr ? variable->read(cx) : argument;
  const Value value = fromForeign(cx, given);
  if (variable != nullptr && value.isIdenticalTo(given)) {
    return variable;
  }
  return cx.heap.make<CellReference>(cx, convert(cx, Value::undefined(), value));
}

}  // namespace

Value scriptease::operateAsCmm(Context& cx, const FunctionCode& code, Operation operation,
                               Value first, Value second) {
  switch (operation) {
    case Operation::CmmByte:
      return makeNumber(cx, NumberType::Byte, toNumber(cx, first));
    case Operation::CmmFloat:
      return makeNumber(cx, NumberType::Float, toNumber(cx, first));
    case Operation::CmmString:
      return Pointer::toBytes(cx, toBuffer(cx, toString(cx, first)));
    case Operation::CmmArray:
      return fromForeign(cx, first);

    case Operation::CmmValue:
      return checkedValue(cx, first, second);
    case Operation::CmmLibraryValue:
      return findLibraryValue(cx, code, toPropertyKey(cx, first));
    case Operation::CmmFunction:
    case Operation::CmmMethod:
      return foreignFunction(cx, code, toPropertyKey(cx, first));
    case Operation::CmmParameter:
      return toParameter(cx, first);
    case Operation::CmmConvert:
      return convert(cx, first, second);
    case Operation::CmmAssign:
      return as<Reference>(first) != nullptr ? assign(cx, *as<Reference>(first), second) : second;

    case Operation::CmmElement:
      return elementOf(cx, first, second);
    case Operation::CmmMember:
      return memberOf(cx, first, second);
    case Operation::CmmReferToElement:
      return referToElement(cx, first, second);
    case Operation::CmmReferToMember:
      return referToMember(cx, first, second);

    case Operation::CmmDiffer:
      return Value::int32(differ(cx, first, second) ? 1 : 0);
    case Operation::CmmCompare:
      return compare(cx, first, second);
    case Operation::CmmCompareText:
      return compareText(cx, first, second);
    default:
      return calculate(cx, operation, first, second);
  }
}

}  // namespace jse
