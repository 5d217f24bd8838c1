#include "runtime/core/errors.h"

#include <algorithm>
#include <array>

#include "runtime/core/context.h"
#include "runtime/core/conversions.h"
#include "runtime/core/properties.h"
#include "runtime/core/rewording.h"
#include "runtime/core/storage.h"
#include "runtime/core/string_builder.h"
#include "runtime/core/vm_hooks.h"
#include "runtime/platform/platform.h"
#include "support/assert.h"

namespace jse {
namespace {

void appendDetail(Context& cx, StringBuilder& out, Value detail) {
  constexpr uint32_t kLongestDetail = 400;
  if (detail.isObject()) {
    out.append(detail.asObject()->isCallable() ? "a function" : "an object");
    return;
  }
  const TextView text = toString(cx, detail)->view(cx);
  out.append(text.slice(0, std::min(text.length(), kLongestDetail)));
  if (text.length() > kLongestDetail) {
    out.append("...");
  }
}

void throwIfReworded(Context& cx, ErrorType type, const char* message,
                     std::initializer_list<Value> details) {
  std::array<MessageDetail, MessageDetail::kMostInMessage> described{};
  JSE_ASSERT(details.size() <= described.size());
  size_t count = 0;
  for (const Value detail : details) {
    StringBuilder text(cx);
    appendDetail(cx, text, detail);
    described[count++] = {.text = text.finish(), .isPhrase = detail.isObject()};
  }
  if (String* text = reword(cx, message, {described.data(), count})) {
    throwValue(cx, ErrorObject::make(cx, type, text));
  }
}

}  // namespace

ErrorObject* ErrorObject::make(Context& cx, ErrorType type, String* message) {
  Object* prototype =
      cx.intrinsic(intrinsicAfter(Intrinsic::ErrorPrototype, static_cast<int>(type)));
  auto* error = cx.heap.make<ErrorObject>(Shape::root(cx, ObjectKind::Error, prototype));
  error->trace = captureStackTrace(cx);
  if (message != nullptr) {
    storage::addSlot(cx, error, names::message(), kHiddenAttributes, message);
  }
  return error;
}

ErrorObject* makeNamedError(Context& cx, std::string_view name, String* message) {
  const auto dataOf = [&](Value holder, PropertyKey key) {
    const auto property =
        holder.isObject() ? getOwnProperty(cx, holder.asObject(), key) : std::nullopt;
    return property && !property->isAccessor() ? property->value : Value::undefined();
  };
  String* text = cx.atoms.intern(cx, TextView(name));
  ErrorObject* error = ErrorObject::make(cx, ErrorType::Error, message);
  const Value prototype = dataOf(dataOf(cx.global(), text), names::prototype());
  if (prototype.isObject()) {
    setPrototype(cx, error, prototype.asObject());
  } else {
    defineValue(cx, error, names::name(), text, kHiddenAttributes);
  }
  return error;
}

void endScript(Context& cx, Ending why, Value value) {
  cx.exception = value;
  cx.exceptionTrace = nullptr;
  cx.ending = why;
  rethrow(cx);
}

// A full heap must not turn this into an error that the script can catch.
void throwInterrupted(Context& cx) {
  Value error = cx.outOfMemoryError;
  attempt(cx, [&] {
    String* message = cx.atoms.internStatic(cx, "The script was interrupted");
    error = ErrorObject::make(cx, ErrorType::Error, inHostsWords(cx, message));
  });
  endScript(cx, Ending::Interrupt, error);
}

void rethrow(Context& cx) {
  if (cx.catchPoint == nullptr) {
    platform::fatal("an exception was thrown outside attempt()");
  }
  std::longjmp(cx.catchPoint->target, 1);
}

void throwValue(Context& cx, Value value) {
  cx.exceptionTrace = as<ErrorObject>(value) == nullptr ? captureStackTrace(cx) : nullptr;
  cx.exception = value;
  cx.ending = Ending::None;
  if (options::kHostControl && cx.observeThrow != nullptr) {
    cx.observeThrow(cx);
  }
  rethrow(cx);
}

void throwError(Context& cx, ErrorType type, const char* message,
                std::initializer_list<Value> details) {
  if (options::kResources && hostRewords(cx)) {
    throwIfReworded(cx, type, message, details);
  }
  StringBuilder text(cx);
  const Value* detail = details.begin();
  for (const char c : std::string_view(message)) {
    if (c == '%' && detail != details.end()) {
      appendDetail(cx, text, *detail++);
    } else {
      text.append(static_cast<char16_t>(c));
    }
  }
  throwValue(cx, ErrorObject::make(cx, type, text.finish()));
}

void throwError(Context& cx, ErrorType type, const char* message) {
  throwError(cx, type, message, {});
}

void throwTypeError(Context& cx, const char* message) {
  throwError(cx, ErrorType::Type, message);
}

void throwTypeError(Context& cx, const char* message, Value detail) {
  throwError(cx, ErrorType::Type, message, {detail});
}

void throwRangeError(Context& cx, const char* message) {
  throwError(cx, ErrorType::Range, message);
}

void throwStackOverflow(Context& cx) {
  throwRangeError(cx, "Maximum call stack size exceeded");
}

// The error was made with the context, unless making the context is what failed.
void throwOutOfMemory(Context& cx) {
  auto* error = static_cast<ErrorObject*>(cx.outOfMemoryError);
  if (error != nullptr) {
    recaptureStackTrace(cx, *error->trace);
  }
  endScript(cx, Ending::None, error != nullptr ? error : Value::undefined());
}

bool detail::attempt(Context& cx, const Attempt& body) {
  Frame* const frame = cx.frame;
  CatchPoint point;
  point.previous = cx.catchPoint;
  // A host that the engine has called may call back from another stack.
  if (point.previous == nullptr || options::kHosted) {
    cx.setNativeStackLimit(platform::stackLimit());
  }
  if (setjmp(point.target) != 0) {
    cx.catchPoint = point.previous;
    cx.frame = frame;
    return false;
  }
  cx.catchPoint = &point;
  body.run(body);
  cx.catchPoint = point.previous;
  return true;
}

}  // namespace jse
