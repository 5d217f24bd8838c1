// The API's values.

#include <new>
#include <utility>

#include "compat/wml/api/guarded.h"

using namespace jse::wml;

namespace {

// For a value whose making may fail.
template <typename Make>
wsvalue handleOf(const Make& make) {
  try {
    return toHandle(make());
  } catch (const Failure&) {
    return toHandle(Value());
  } catch (const std::bad_alloc&) {
    return nullptr;
  }
}

wsvalue convert(wsvalue source, Value (Value::*conversion)() const) {
  return handleOf([&] { return (valueOf(source).*conversion)(); });
}

}  // namespace

wsvalue wsValueNewInvalid(wsContext /*wsc*/) {
  return toHandle(Value());
}

wsvalue wsValueNewEmpty(wsContext /*wsc*/) {
  return toHandle(Value::emptyString());
}

wsvalue wsValueNewString(wsContext wsc, const wschar* string, int length) {
  constexpr size_t kMostBytesInCharacter = 4;
  if (std::cmp_greater(length, kMaxStringLength * kMostBytesInCharacter)) {
    guarded(wsc, [] {
      throw Failure{WS_ERR_MEMORY, "wsValueNewString: the length is more than a string can hold"};
    });
    return toHandle(Value());
  }
  if (string == nullptr) {
    return toHandle(length == 0 ? Value::emptyString() : Value());
  }
  return handleOf(
      [&] { return Value::utf8(length < 0 ? string : std::string_view(string, length)); });
}

wsvalue wsValueNewInt(wsContext /*wsc*/, sint32 val) {
  return toHandle(Value::integer(val));
}

wsvalue wsValueNewFloat(wsContext /*wsc*/, float val) {
  return toHandle(Value::real(val));
}

wsvalue wsValueNewBool(wsContext /*wsc*/, wsbool val) {
  return toHandle(Value::boolean(val != False));
}

wsvalue wsValueAddUser(wsContext /*wsc*/, wsvalue val) {
  if (val != nullptr) {
    val->owners++;
  }
  return val;
}

void wsDestroyValue(wsContext /*wsc*/, wsvalue val) {
  if (val != nullptr && --val->owners == 0) {
    delete val;
  }
}

int wsValueType(wsContext /*wsc*/, wsvalue val) {
  return static_cast<int>(valueOf(val).type());
}

sint32 wsValueGetInt(wsContext /*wsc*/, wsvalue val) {
  return valueOf(val).isInteger() ? val->value.asInteger() : 0;
}

float32 wsValueGetFloat(wsContext /*wsc*/, wsvalue val) {
  return valueOf(val).isFloat() ? val->value.asFloat() : 0;
}

wsbool wsValueGetBool(wsContext /*wsc*/, wsvalue val) {
  return valueOf(val).type() == Value::Type::Boolean && val->value.asBoolean();
}

sint32 wsValueGetLength(wsContext /*wsc*/, wsvalue val) {
  return val != nullptr ? static_cast<sint32>(val->utf8.size()) : 0;
}

wschar* wsValueGetString(wsContext /*wsc*/, wsvalue val) {
  return val != nullptr ? val->utf8.data() : const_cast<wschar*>("");
}

wsvalue wsConvertToString(wsContext /*wsc*/, wsvalue src) {
  return convert(src, &Value::toString);
}

wsvalue wsConvertToInteger(wsContext /*wsc*/, wsvalue src) {
  return convert(src, &Value::toInteger);
}

wsvalue wsConvertToBoolean(wsContext /*wsc*/, wsvalue src) {
  return convert(src, &Value::toBoolean);
}

wsvalue wsConvertToFloat(wsContext /*wsc*/, wsvalue src) {
  return convert(src, &Value::toFloat);
}

wsvalue wsConvertToIntOrFloat(wsContext /*wsc*/, wsvalue src) {
  return convert(src, &Value::toNumber);
}

void wsConvertIntsAndFloats(wsContext /*wsc*/, wsvalue src1, wsvalue src2, wsvalue* dst1,
                            wsvalue* dst2) {
  if (dst1 != nullptr) {
    *dst1 = handleOf([&] { return toNumbers(valueOf(src1), valueOf(src2)).first; });
  }
  if (dst2 != nullptr) {
    *dst2 = handleOf([&] { return toNumbers(valueOf(src1), valueOf(src2)).second; });
  }
}
