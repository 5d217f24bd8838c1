// Values as they cross, their conversions, and how they are printed.

#include <algorithm>
#include <cfloat>

#include "compat/see/bridge.h"
#include "runtime/core/conversions.h"

using namespace jse;
using namespace jse::see;

namespace {

template <typename Conversion>
void convert(SEE_interpreter* interp, const SEE_value* given, SEE_value* result,
             const Conversion& conversion) {
  *result = toHost(interp, inEngine(interp, [&](Context& cx) -> Value {
                     return conversion(cx, toEngine(interp, *given));
                   }));
}

// Only of the engine's own errors, whose message no code need run for.
SEE_string* messageOf(SEE_interpreter* interp, const SEE_object* object) {
  Object* wrapped = wrappedObject(object);
  if (wrapped == nullptr || wrapped->kind() != ObjectKind::Error) {
    return nullptr;
  }
  const Value message = inEngine(interp, [&](Context& cx) {
    const std::optional<OwnProperty> property = getOwnProperty(cx, wrapped, names::message());
    return property ? property->value : Value::undefined();
  });
  return message.isString() ? toHost(interp, message).u.string : nullptr;
}

}  // namespace

SEE_value see::toHost(SEE_interpreter* interp, Value value) {
  SEE_value result{};
  if (value.isNumber()) {
    SEE_SET_NUMBER(&result, value.asNumber());
  } else if (value.isBoolean()) {
    SEE_SET_BOOLEAN(&result, value.asBoolean());
  } else if (value.isString()) {
    const TextView text = inEngine(interp, [&](Context& cx) { return value.asString()->view(cx); });
    SEE_SET_STRING(&result, makeString(interp, text));
  } else if (value.isObject()) {
    SEE_SET_OBJECT(&result, toHost(interp, value.asObject()));
  } else if (value.isNull()) {
    SEE_SET_NULL(&result);
  }
  return result;
}

Value see::toEngine(SEE_interpreter* interp, const SEE_value& value) {
  switch (value.type) {
    case SEE_NULL:
      return Value::null();
    case SEE_BOOLEAN:
      return Value::boolean(value.u.boolean != 0);
    case SEE_NUMBER:
      return Value::number(value.u.number);
    case SEE_STRING:
      return toEngine(*interp->engine->cx, value.u.string);
    case SEE_OBJECT:
      return value.u.object != nullptr ? toEngine(interp, value.u.object) : Value::null();
    default:
      return Value::undefined();
  }
}

void SEE_ToPrimitive(SEE_interpreter* interp, SEE_value* val, SEE_value* hint, SEE_value* res) {
  if (val->type == SEE_OBJECT) {
    SEE_object_defaultvalue(interp, val->u.object, hint, res);
  } else {
    *res = *val;
  }
}

void SEE_ToBoolean(SEE_interpreter* interp, SEE_value* val, SEE_value* res) {
  convert(interp, val, res,
          [](Context& /*cx*/, Value value) { return Value::boolean(toBoolean(value)); });
}

void SEE_ToNumber(SEE_interpreter* interp, SEE_value* val, SEE_value* res) {
  convert(interp, val, res,
          [](Context& cx, Value value) { return Value::number(toNumber(cx, value)); });
}

// SEE's is always finite.
void SEE_ToInteger(SEE_interpreter* interp, SEE_value* val, SEE_value* res) {
  convert(interp, val, res, [](Context& cx, Value value) {
    return Value::number(std::clamp(toInteger(cx, value), -DBL_MAX, DBL_MAX));
  });
}

void SEE_ToString(SEE_interpreter* interp, SEE_value* val, SEE_value* res) {
  convert(interp, val, res, toString);
}

void SEE_ToObject(SEE_interpreter* interp, SEE_value* val, SEE_value* res) {
  convert(interp, val, res, toObject);
}

SEE_int32_t SEE_ToInt32(SEE_interpreter* interp, SEE_value* val) {
  return inEngine(interp, [&](Context& cx) { return toInt32(cx, toEngine(interp, *val)); });
}

SEE_uint32_t SEE_ToUint32(SEE_interpreter* interp, SEE_value* val) {
  return static_cast<SEE_uint32_t>(SEE_ToInt32(interp, val));
}

SEE_uint16_t SEE_ToUint16(SEE_interpreter* interp, SEE_value* val) {
  return static_cast<SEE_uint16_t>(SEE_ToInt32(interp, val));
}

void SEE_PrintValue(SEE_interpreter* interp, SEE_value* val, FILE* file) {
  file = file != nullptr ? file : stderr;
  if (val == nullptr || val->type == SEE_OBJECT) {
    SEE_PrintObject(interp, val != nullptr ? val->u.object : nullptr, file);
  } else if (val->type == SEE_STRING) {
    SEE_string_fputs(SEE_string_literal(interp, val->u.string), file);
  } else {
    SEE_value text{};
    SEE_ToString(interp, val, &text);
    SEE_string_fputs(text.u.string, file);
  }
}

void SEE_PrintObject(SEE_interpreter* interp, SEE_object* object, FILE* file) {
  file = file != nullptr ? file : stderr;
  if (object == nullptr) {
    std::fputs("NULL", file);
    return;
  }
  std::fputs("<object ", file);
  if (object->objectclass->Class != nullptr) {
    SEE_string_fputs(object->objectclass->Class, file);
  }
  if (const SEE_string* message = messageOf(interp, object)) {
    std::fputs(": ", file);
    SEE_string_fputs(message, file);
  }
  std::fputc('>', file);
}
