// Kept apart because it needs the C library's formatting.

#include <array>
#include <cstdarg>
#include <cstdio>

#include "runtime/api/api_call.h"

using namespace jse;
using namespace jse::api;

namespace {

// In the order of ErrorType.
constexpr std::array<std::string_view, tokfmt::kErrorTypeCount> kTypePrefixes = {
    "!Error ",       "!EvalError ", "!RangeError ", "!ReferenceError ",
    "!SyntaxError ", "!TypeError ", "!URIError "};

[[noreturn]] void throwMessage(Context& cx, std::string_view message) {
  ErrorType type = ErrorType::Error;
  for (size_t i = 0; i < kTypePrefixes.size(); i++) {
    if (message.starts_with(kTypePrefixes[i])) {
      type = static_cast<ErrorType>(i);
      message.remove_prefix(kTypePrefixes[i].size());
      break;
    }
  }
  throwValue(cx, ErrorObject::make(cx, type, String::fromUtf8(cx, message)));
}

}  // namespace

void jseLibErrorPrintf(jseContext jsecontext, const jsechar* format, ...) {
  const ApiCall call(jsecontext, __func__);
  if (format == nullptr) {
    call.refuse("the format is NULL");
    return;
  }
  va_list arguments;
  va_start(arguments, format);
  const int length = std::vsnprintf(nullptr, 0, format, arguments);
  va_end(arguments);

  va_start(arguments, format);
  call.run([&] {
    if (length < 0) {
      throwMessage(call.cx(), format);
    }
    const auto size = static_cast<size_t>(length);
    char* text = call.cx().heap.makeDataArray<char>(size + 1);
    std::vsnprintf(text, size + 1, format, arguments);
    throwMessage(call.cx(), {text, size});
  });
  va_end(arguments);
}
