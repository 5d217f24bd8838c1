#include "runtime/dialects/scriptease/libs/dsp/requests.h"

#include "runtime/core/conversions.h"
#include "runtime/core/properties.h"
#include "runtime/core/vm_hooks.h"
#include "tokfmt/format.h"

namespace jse::libs::dsp {

Request Request::read(Context& cx, Connection& connection, MessageReader& in) {
  Request request = {in.word(), in.choice<Action>(), readOperand(cx, connection, in), {}};
  while (in.hasMore() && request.arguments.size() < tokfmt::kMaxListLength) {
    request.arguments.push(cx.heap, readOperand(cx, connection, in));
  }
  const bool needsProperty = request.action == Action::Put || request.action == Action::Delete;
  const uint32_t count = request.action == Action::Put ? 1 : 0;
  if ((needsProperty && request.target.path.empty()) ||
      (request.action < Action::Call && request.arguments.size() != count)) {
    in.fail();
  }
  return request;
}

Value Request::perform(Context& cx) const {
  const Value owner = target.resolveOwner(cx);
  HeapVector<Value> values;
  for (const Operand& argument : arguments) {
    values.push(cx.heap, argument.resolve(cx));
  }
  const PropertyKey key = target.path.empty() ? PropertyKey() : target.path.span().back();
  if (action == Action::Put) {
    setProperty(cx, owner, key, values[0]);
    return Value::undefined();
  }
  if (action == Action::Delete) {
    return Value::boolean(deleteProperty(cx, toObject(cx, owner), key));
  }

  const Value value = key.isNone() ? target.base : getProperty(cx, owner, key);
  if (action >= Action::Call && !value.isObject() && !key.isNone()) {
    throwTypeError(cx, "% is not a function", key.toString(cx));
  }
  switch (action) {
    case Action::GetAsString:
      return toPrimitive(cx, value, Hint::String);
    case Action::GetAsNumber:
      return toPrimitive(cx, value, Hint::Default);
    case Action::Call:
      return call(cx, value, owner, values.span());
    case Action::Construct:
      return construct(cx, value, values.span());
    default:
      return value;
  }
}

}  // namespace jse::libs::dsp
