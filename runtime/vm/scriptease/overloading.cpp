#include "runtime/vm/scriptease/overloading.h"

#include <array>
#include <string_view>

#include "runtime/core/dynamic_object.h"

namespace jse::scriptease {
namespace {

using tokfmt::Opcode;

// Empty for one that cannot be overloaded.
std::string_view spellingOf(Opcode opcode) {
  constexpr auto kBinary =
      std::to_array<std::string_view>({"+", "-", "*", "/", "%", "&", "|", "^", "<<", ">>", ">>>"});
  constexpr auto kUnary = std::to_array<std::string_view>({"++", "--", "-", "~", "!", "", "+", ""});
  const auto number = static_cast<size_t>(opcode);
  return opcode <= Opcode::UShr ? kBinary[number - static_cast<size_t>(Opcode::Add)]
                                : kUnary[number - static_cast<size_t>(Opcode::Inc)];
}

Value askOperator(Context& cx, std::string_view spelling, Value left, Value right) {
  if (spelling.empty() || !isDynamic(cx, left)) {
    return Value::hole();
  }
  const std::array<Value, 2> arguments = {cx.atoms.internStatic(cx, spelling), right};
  return dynamic::callHook(cx, left.asObject(), DialectName::Operator, arguments);
}

}  // namespace

bool hasOperator(Context& cx, Value value) {
  return isDynamic(cx, value) &&
         dynamic::findHook(cx, value.asObject(), DialectName::Operator) != nullptr;
}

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

}  // namespace jse::scriptease
