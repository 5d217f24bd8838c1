#include "runtime/api/main_function.h"

#include "runtime/api/byte_buffer.h"
#include "runtime/core/properties.h"

namespace jse::api {
namespace {

bool isBlank(char c) {
  return c == ' ' || c == '\t';
}

String* takeWord(Context& cx, std::string_view& text) {
  ByteBuffer word;
  bool isQuoted = false;
  for (; !text.empty() && (isQuoted || !isBlank(text.front())); text.remove_prefix(1)) {
    if (text.front() == '"') {
      isQuoted = !isQuoted;
    } else {
      word.append(cx, {&text.front(), 1});
    }
  }
  return String::fromUtf8(cx, word.view());
}

}  // namespace

Object* findMain(Context& cx) {
  const auto main = getOwnProperty(cx, cx.global(), PropertyKey::fromText(cx, "main"));
  return main && !main->isAccessor() && isCallable(main->value) ? main->value.asObject() : nullptr;
}

void appendWords(Context& cx, Array& argv, std::string_view arguments) {
  while (!arguments.empty()) {
    if (isBlank(arguments.front())) {
      arguments.remove_prefix(1);
    } else {
      argv.push(cx, takeWord(cx, arguments));
    }
  }
}

}  // namespace jse::api
