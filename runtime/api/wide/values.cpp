// Strings as their code units, which the engine has already: nothing here goes through UTF-8.

#include "runtime/api/data_types.h"
#include "runtime/api/text_calls.h"
#include "runtime/api/wide/state.h"
#include "runtime/api/wide/transcoding.h"
#include "runtime/core/conversions.h"

using namespace jse;
using namespace jse::api;
using namespace jse::api::wide;

namespace {

// Null after a failure.
String* readString(const ApiCall& call, jseVariable variable) {
  const Value value = readText(call, variable);
  String* string = value.isString() ? value.asString() : nullptr;
  if (string == nullptr && !value.isHole()) {
    call.run([&] { string = toString(call.cx(), value); });
  }
  return string;
}

// `make` gives units that it has put among the variable's texts, and may throw.
template <typename Make>
const char16_t* giveUnits(const ApiCall& call, jseVariable variable, ulong* filled,
                          const Make& make) {
  std::u16string_view units;
  String* string = readString(call, variable);
  // Looked up only now, since a conversion may run code that ends the variable.
  if (Variable* holder = string != nullptr ? call.find(variable) : nullptr) {
    call.run([&] { units = make(wideTextsOf(call.cx(), *holder), string); });
  }
  if (filled != nullptr) {
    *filled = units.size();
  }
  return units.data();
}

void putUnits(const ApiCall& call, jseVariable variable, const char16_t* data, size_t size) {
  if (readText(call, variable).isHole() || !call.require(data != nullptr, "the text is NULL") ||
      !call.require(size <= String::kMaxLength, "the length is more than a string can hold")) {
    return;
  }
  Value string = Value::hole();
  call.run([&] { string = String::make(call.cx(), std::u16string_view(data, size)); });
  call.write(variable, string);
}

}  // namespace

const jsewchar* jseGetStringW(jseContext jsecontext, jseVariable variable, ulong* filled) {
  const ApiCall call(jsecontext, "jseGetString");
  return giveUnits(call, variable, filled, [&](WideVariableTexts& texts, String* string) {
    if (texts.source == nullptr || !string->equals(call.cx(), texts.source)) {
      texts.value = unitsInHeap(call.cx(), string);
    }
    texts.source = string;
    return texts.value;
  });
}

jsewchar* jseGetWriteableStringW(jseContext jsecontext, jseVariable variable, ulong* filled) {
  const ApiCall call(jsecontext, "jseGetWriteableString");
  return const_cast<char16_t*>(
      giveUnits(call, variable, filled, [&](WideVariableTexts& texts, String* string) {
        const std::u16string_view copy = unitsInHeap(call.cx(), string);
        texts.writeable = copy.data();
        return copy;
      }));
}

ulong jseCopyStringW(jseContext jsecontext, jseVariable variable, jsewchar* buffer, ulong start,
                     ulong length) {
  const ApiCall call(jsecontext, "jseCopyString");
  String* string = readString(call, variable);
  ulong count = 0;
  if (string != nullptr && call.require(buffer != nullptr, "the buffer is NULL") &&
      call.require(static_cast<slong>(start) >= 0, "the start is negative")) {
    call.run([&] {
      const TextView text = string->view(call.cx());
      for (; count < length && start + count < text.length(); count++) {
        buffer[count] = text[static_cast<uint32_t>(start + count)];
      }
    });
  }
  if (buffer != nullptr && count < length) {
    buffer[count] = 0;
  }
  return count;
}

void jsePutStringW(jseContext jsecontext, jseVariable variable, const jsewchar* data) {
  putUnits({jsecontext, "jsePutString"}, variable, data,
           data != nullptr ? std::u16string_view(data).size() : 0);
}

void jsePutStringLengthW(jseContext jsecontext, jseVariable variable, const jsewchar* data,
                         ulong size) {
  putUnits({jsecontext, "jsePutStringLength"}, variable, size != 0 ? data : u"", size);
}

jseVariable jseCreateConvertedVariableW(jseContext jsecontext, jseVariable variable,
                                        jseConversionTarget targetType) {
  const ApiCall call(jsecontext, "jseCreateConvertedVariable");
  const Value value = call.read(variable);
  if (!options::kBuffers || targetType != jseToBytes || !value.isString()) {
    return call.create(convert(call, value, targetType), Lifetime::Owned);
  }
  Value buffer = Value::hole();
  call.run([&] {
    const std::u16string_view units = unitsInHeap(call.cx(), value.asString());
    buffer = Buffer::make(call.cx(), {reinterpret_cast<const uint8_t*>(units.data()),
                                      units.size() * sizeof(char16_t)});
  });
  return call.create(buffer, Lifetime::Owned);
}

jseVariable jseCreateSiblingVariableW(jseContext jsecontext, jseVariable olderSiblingVar,
                                      slong elementOffsetFromOlderSibling) {
  return createSibling<Counting::Units>({jsecontext, "jseCreateSiblingVariable"}, olderSiblingVar,
                                        elementOffsetFromOlderSibling);
}

ulong jseGetArrayLengthW(jseContext jsecontext, jseVariable variable, slong* minIndex) {
  return getArrayLength<Counting::Units>({jsecontext, "jseGetArrayLength"}, variable, minIndex);
}

void jseSetArrayLengthW(jseContext jsecontext, jseVariable variable, slong minIndex, ulong length) {
  setArrayLength<Counting::Units>({jsecontext, "jseSetArrayLength"}, variable, minIndex, length);
}
