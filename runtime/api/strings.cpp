// Getting and putting strings.

#include <cstring>

#include "runtime/api/byte_buffer.h"
#include "runtime/api/data_types.h"
#include "runtime/api/text_calls.h"
#include "runtime/core/conversions.h"

using namespace jse;
using namespace jse::api;

namespace {

// Its data is null after a failure.
std::string_view getText(const ApiCall& call, jseVariable variable) {
  Value value = readText(call, variable);
  if (!value.isString() && !value.isHole()) {
    call.run([&] { value = toString(call.cx(), value); });
  }
  // Looked up only now, since a conversion may run code that ends the variable.
  Variable* holder = value.isString() ? call.find(variable) : nullptr;
  if (holder == nullptr) {
    return {};
  }
  String* string = value.asString();
  const auto encode = [&] {
    if (holder->textSource == nullptr || !string->equals(call.cx(), holder->textSource)) {
      holder->text = string->toUtf8(call.cx());
    }
    holder->textSource = string;
  };
  return holder->textSource == string || call.run(encode) ? holder->text : std::string_view();
}

void putText(const ApiCall& call, jseVariable variable, const char* data, size_t size) {
  if (readText(call, variable).isHole()) {
    return;
  }
  if (data == nullptr) {
    call.refuse("the text is NULL");
    return;
  }
  if (size > kMaxTextSize) {
    call.refuse("the length is more than a string can hold");
    return;
  }
  Value string = Value::hole();
  call.run([&] { string = String::fromUtf8(call.cx(), {data, size}); });
  call.write(variable, string);
}

}  // namespace

const jsechar* jseGetString(jseContext jsecontext, jseVariable variable, ulong* filled) {
  const std::string_view text = getText({jsecontext, __func__}, variable);
  if (filled != nullptr) {
    *filled = text.size();
  }
  return text.data();
}

jsechar* jseGetWriteableString(jseContext jsecontext, jseVariable variable, ulong* filled) {
  const ApiCall call(jsecontext, __func__);
  const std::string_view text = getText(call, variable);
  std::string_view copy;
  if (text.data() != nullptr) {
    call.run([&] {
      VariableExtras& extras = extrasOf(call.cx(), *call.find(variable));
      copy = joinText(call.cx(), {text});
      extras.writeableText = copy.data();
    });
  }
  if (filled != nullptr) {
    *filled = copy.size();
  }
  return const_cast<char*>(copy.data());
}

ulong jseCopyString(jseContext jsecontext, jseVariable variable, jsechar* buffer, ulong start,
                    ulong length) {
  const ApiCall call(jsecontext, __func__);
  const ulong count = copyOut(call, getText(call, variable), buffer, start, length);
  if (buffer != nullptr && count < length) {
    buffer[count] = '\0';
  }
  return count;
}

void jsePutString(jseContext jsecontext, jseVariable variable, const jsechar* data) {
  putText({jsecontext, __func__}, variable, data, data != nullptr ? std::strlen(data) : 0);
}

void jsePutStringLength(jseContext jsecontext, jseVariable variable, const jsechar* data,
                        ulong size) {
  putText({jsecontext, __func__}, variable, size != 0 ? data : "", size);
}
