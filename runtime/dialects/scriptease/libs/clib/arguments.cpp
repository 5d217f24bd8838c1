#include "runtime/dialects/scriptease/libs/clib/arguments.h"

#include <algorithm>

#include "runtime/core/properties.h"
#include "runtime/dialects/scriptease/core/buffer.h"
#include "runtime/dialects/scriptease/libs/clib/encoding.h"
#include "runtime/dialects/scriptease/vm/c_strings.h"
#include "runtime/dialects/scriptease/vm/variables.h"
#include "runtime/vm/running_code.h"
#include "support/text_search.h"
#include "support/utf8.h"

namespace jse::libs::clib {
namespace {

bool isPointer(Context& cx, Value value) {
  const TextPointer* pointer = value.isString() ? value.asString()->pointer() : nullptr;
  return pointer != nullptr && pointer->text != nullptr && scriptease::isRunningCFunction(cx);
}

// Undefined if there is no such variable.
Value valueOfVariable(Context& cx, PropertyKey name) {
  const Frame* caller = scriptFrameFrom(cx.frame);
  if (caller == nullptr) {
    return getProperty(cx, cx.global(), name);
  }
  Reference* variable = scriptease::findVariable(cx, *caller, name);
  return variable != nullptr ? variable->read(cx) : Value::undefined();
}

}  // namespace

String* toCString(Context& cx, Value value) {
  if (const Buffer* buffer = as<Buffer>(value)) {
    return decodeText(cx, beforeNul(buffer->bytes()));
  }
  String* text = toString(cx, value);
  const std::optional<uint32_t> end = findUnit(text->view(cx), 0);
  if (end) {
    return text->slice(cx, 0, *end);
  }
  // A copy of a pointer must not point where it does.
  return text->pointer() != nullptr ? String::make(cx, text->view(cx)) : text;
}

String* requireCString(Context& cx, const Arguments& args, Value value) {
  if (value.isNullish()) {
    ecma::throwWrongValue(cx, args, "a string", value);
  }
  return toCString(cx, value);
}

Value pointerOrValue(Context& cx, Value argument) {
  const Value value = dereference(cx, argument);
  return scriptease::isRunningCFunction(cx)
             ? scriptease::operateAsC(cx, tokfmt::Operation::CPointer, argument, value,
                                      Value::undefined())
             : value;
}

int32_t characterArgument(Context& cx, const Arguments& args, uint32_t index) {
  const Value value = toPrimitive(cx, args[index], Hint::Default);
  if (value.isNumber()) {
    return toInt32(cx, value);
  }
  if (value.isString()) {
    const TextView text = value.asString()->view(cx);
    uint32_t end = 0;
    const char32_t character = text.empty() ? 0 : takeCodePoint(text, end);
    if (end == text.length()) {
      return static_cast<int32_t>(character);
    }
  }
  ecma::throwWrongValue(cx, args, "one character", value);
}

uint32_t countArgument(Context& cx, const Arguments& args, uint32_t index) {
  const double count = toInteger(cx, args[index]);
  if (count < 0) {
    throwError(cx, ErrorType::Range, "A length or count cannot be negative, as % is",
               {Value::number(count)});
  }
  return static_cast<uint32_t>(std::min<double>(count, UINT32_MAX));
}

Value callbackArgument(Context& cx, const Arguments& args, uint32_t index) {
  const Value given = args[index];
  const Value function = given.isString() ? valueOfVariable(cx, toPropertyKey(cx, given)) : given;
  if (!isCallable(function)) {
    ecma::throwWrongValue(cx, args, "a function or the name of one", given);
  }
  return function;
}

bool pointsAtText(Context& cx, Value value) {
  return as<Buffer>(value) != nullptr || isPointer(cx, value);
}

Value restOfString(Context& cx, Value original, String* text, uint32_t offset) {
  if (isPointer(cx, original)) {
    return scriptease::operateAsC(cx, tokfmt::Operation::CAdd, original, Value::uint32(offset),
                                  Value::undefined());
  }
  return text->slice(cx, offset, text->length());
}

bool assign(Context& cx, Value target, Value value) {
  auto* reference = as<Reference>(target);
  if (reference != nullptr) {
    reference->write(cx, value);
  }
  return reference != nullptr;
}

bool assignText(Context& cx, Value target, String* text) {
  const Buffer* buffer = as<Buffer>(dereference(cx, target));
  if (buffer == nullptr) {
    return scriptease::writeText(cx, target, text);
  }
  const std::string_view bytes = encodeText(cx, text->view(cx));
  const std::span<uint8_t> room = buffer->reserve(cx, 0, uint64_t{bytes.size()} + 1);
  *std::ranges::copy(bytes, room.begin()).out = 0;
  return true;
}

void throwNotVariable(Context& cx, const Arguments& args, Value target) {
  ecma::throwWrongValue(cx, args, "a variable that can take the result", target);
}

void setMember(Context& cx, Object* object, const char* name, Value value) {
  setProperty(cx, object, cx.atoms.internStatic(cx, name), value, OnFailure::ReturnFalse);
}

Value getMember(Context& cx, Object* object, const char* name) {
  return getProperty(cx, object, cx.atoms.internStatic(cx, name));
}

}  // namespace jse::libs::clib
