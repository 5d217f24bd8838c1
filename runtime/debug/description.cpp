#include "runtime/debug/description.h"

#include <algorithm>
#include <cmath>

#include "runtime/core/array.h"
#include "runtime/core/conversions.h"
#include "runtime/core/peek.h"
#include "runtime/core/string_builder.h"
#include "runtime/core/typed_array.h"
#include "runtime/dialects/scriptease/core/buffer.h"
#include "support/text_search.h"

namespace jse::debug {
namespace {

constexpr uint32_t kLongestText = 2000;
constexpr TextView kEscaped = "\"\\\n\r\t";
constexpr TextView kEscapeLetters = "\"\\nrt";

TextView shortened(TextView text) {
  return text.slice(0, std::min(text.length(), kLongestText));
}

void appendString(StringBuilder& out, TextView text) {
  out.append('"');
  for (uint32_t i = 0; i < shortened(text).length(); i++) {
    if (const std::optional<uint32_t> escape = findUnit(kEscaped, text[i])) {
      out.append('\\');
      out.append(kEscapeLetters[*escape]);
    } else {
      out.append(text[i]);
    }
  }
  out.append(text.length() > kLongestText ? "\"..." : "\"");
}

void appendPrimitive(Context& cx, StringBuilder& out, Value value) {
  if (value.isString()) {
    appendString(out, value.asString()->view(cx));
    return;
  }
  const bool isMinusZero =
      value.isDouble() && value.asDouble() == 0 && std::signbit(value.asDouble());
  out.append(isMinusZero ? "-0" : toString(cx, value)->view(cx));
}

// An array's length, or what a wrapper holds; otherwise a hole.
Value detailOf(Object* object) {
  if (const auto* array = as<Array>(object)) {
    return Value::uint32(array->length());
  }
  if (const auto* typed = as<TypedArray>(object)) {
    return Value::uint32(typed->length);
  }
  if (const auto* buffer = as<Buffer>(object)) {
    return Value::uint32(static_cast<uint32_t>(buffer->bytes().size()));
  }
  const auto* wrapper = as<Wrapper>(object);
  return wrapper != nullptr ? wrapper->primitive : Value::hole();
}

void appendObject(Context& cx, StringBuilder& out, Object* object) {
  if (object->isCallable()) {
    out.append("function ");
    out.append(shortened(peekText(cx, object, names::name())));
    out.append("()");
    return;
  }
  if (object->kind() == ObjectKind::Error) {
    out.append(shortened(peekText(cx, object, names::name())));
    out.append(": ");
    out.append(shortened(peekText(cx, object, names::message())));
    return;
  }
  out.append(isBufferValue(object) ? "buffer" : shortened(className(cx, object)));
  if (const Value detail = detailOf(object); !detail.isHole()) {
    out.append('(');
    appendPrimitive(cx, out, detail);
    out.append(')');
  }
}

}  // namespace

String* describe(Context& cx, Value value) {
  StringBuilder out(cx);
  if (value.isObject()) {
    appendObject(cx, out, value.asObject());
  } else {
    appendPrimitive(cx, out, value);
  }
  return out.finish();
}

}  // namespace jse::debug
