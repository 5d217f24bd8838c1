#include "compat/wml/core/context.h"

#include <cstdio>
#include <new>
#include <vector>

using jse::wml::Value;

wsvalue jse::wml::toHandle(const Value& value) {
  try {
    return new wsValueHandle{value, value.isString() ? toUtf8(value.asString()) : ""};
  } catch (const std::bad_alloc&) {
    return nullptr;
  }
}

Value jse::wml::valueOf(wsvalue handle) {
  return handle != nullptr ? handle->value : Value();
}

bool wsContextHandle::report(const std::string& message) {
  // It goes on as a C string, which a NUL from the script's text would cut short.
  std::string copy;
  for (const char c : message) {
    copy += c != '\0' ? std::string_view(&c, 1) : "\\x00";
  }
  if (errorHandler == nullptr) {
    std::fprintf(stderr, "%s\n", copy.c_str());
    return false;
  }
  return errorHandler(this, copy.data()) != False;
}

Value wsContextHandle::callWrapper(wsWrapper wrapper, std::span<const Value> arguments) {
  std::vector<wsvalue> handles;
  handles.reserve(arguments.size());
  for (const Value& argument : arguments) {
    handles.push_back(jse::wml::toHandle(argument));
  }
  WrapperRequests asked;
  WrapperRequests* outer = std::exchange(requests, &asked);
  wsvalue returned = wrapper(this, handles.data());
  requests = outer;

  const Value result = returned != nullptr ? returned->value : Value::emptyString();
  wsDestroyValue(this, returned);
  for (wsvalue handle : handles) {
    wsDestroyValue(this, handle);
  }
  if (asked.error && !report(*asked.error)) {
    throw jse::wml::Exit{Value()};
  }
  if (asked.exits) {
    throw jse::wml::Exit{result};
  }
  return result;
}
