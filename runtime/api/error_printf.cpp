// Kept apart because it needs the C library's formatting.

#include <algorithm>
#include <array>
#include <cstdarg>
#include <cstdio>

#include "runtime/api/api_call.h"
#include "runtime/api/tooling.h"
#include "support/ascii.h"

using namespace jse;
using namespace jse::api;

namespace {

// In the order of ErrorType.
constexpr std::array<std::string_view, tokfmt::kErrorTypeCount> kTypeNames = {
    "Error", "EvalError", "RangeError", "ReferenceError", "SyntaxError", "TypeError", "URIError"};

// Takes "!TypeError " off the message, and gives the name in it.
std::string_view takeTypeName(std::string_view& message) {
  const size_t space = message.find(' ');
  if (!message.starts_with('!') || space == std::string_view::npos) {
    return kTypeNames[0];
  }
  const std::string_view name(message.data() + 1, space - 1);
  if (!name.ends_with("Error") ||
      !std::ranges::all_of(name, [](char c) { return isAsciiLetter(c); })) {
    return kTypeNames[0];
  }
  message.remove_prefix(space + 1);
  return name;
}

[[noreturn]] void throwMessage(Context& cx, std::string_view message) {
  const std::string_view name = takeTypeName(message);
  const auto* standard = std::ranges::find(kTypeNames, name);
  String* text = String::fromUtf8(cx, message);
  throwValue(
      cx, standard != kTypeNames.end()
              ? ErrorObject::make(cx, static_cast<ErrorType>(standard - kTypeNames.begin()), text)
              : makeNamedError(cx, name, text));
}

}  // namespace

void api::raiseFormatted(jseContext context, const char* format, va_list arguments) {
  const ApiCall call(context, "jseLibErrorPrintf");
  if (format == nullptr) {
    call.refuse("the format is NULL");
    return;
  }
  va_list measured;
  va_copy(measured, arguments);
  const int length = std::vsnprintf(nullptr, 0, format, measured);
  va_end(measured);

  call.run([&] {
    if (length < 0) {
      throwMessage(call.cx(), format);
    }
    const auto size = static_cast<size_t>(length);
    char* text = call.cx().heap.makeDataArray<char>(size + 1);
    std::vsnprintf(text, size + 1, format, arguments);
    throwMessage(call.cx(), {text, size});
  });
}

void jseLibErrorPrintf(jseContext jsecontext, const jsechar* format, ...) {
  va_list arguments;
  va_start(arguments, format);
  raiseFormatted(jsecontext, format, arguments);
  va_end(arguments);
}
