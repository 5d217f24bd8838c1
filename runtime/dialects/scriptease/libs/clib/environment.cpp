#include <unistd.h>

#include <algorithm>
#include <cstdlib>

#include "runtime/core/array.h"
#include "runtime/dialects/scriptease/libs/clib/encoding.h"
#include "runtime/dialects/scriptease/libs/clib/state.h"
#include "runtime/dialects/scriptease/libs/clib/tables.h"
#include "runtime/dialects/scriptease/libs/services/services.h"

namespace jse::libs::clib {
namespace {

// With a null after them.
Value listNames(Context& cx) {
  Array* names = Array::make(cx);
  for (uint index = 0; const auto service = servicesOf(cx).EnvironmentEntry; index++) {
    const char* entry = nullptr;
    callService(cx, "EnvironmentEntry",
                [&](jseContext context) { entry = service(context, index); });
    if (entry == nullptr) {
      break;
    }
    const std::string_view text = entry;
    names->push(cx, decodeText(cx, {entry, std::min(text.find('='), text.size())}));
  }
  names->push(cx, Value::null());
  return names;
}

Value get(Context& cx, const Arguments& args) {
  if (args.count() == 0) {
    return listNames(cx);
  }
  const char* name = systemText(cx, args[0]);
  const char* value = nullptr;
  if (const auto service = servicesOf(cx).GetEnvironment) {
    callService(cx, "GetEnvironment", [&](jseContext context) { value = service(context, name); });
  }
  return value != nullptr ? Value(decodeText(cx, value)) : Value::null();
}

Value put(Context& cx, const Arguments& args) {
  const char* name = systemText(cx, args[0]);
  const char* value = args[1].isNullish() ? nullptr : systemText(cx, args[1]);
  jsebool isDone = False;
  if (const auto service = servicesOf(cx).PutEnvironment) {
    callService(cx, "PutEnvironment",
                [&](jseContext context) { isDone = service(context, name, value); });
  }
  if (isDone == False) {
    state(cx).errorNumber = EINVAL;
  }
  return Value::int32(isDone != False ? 0 : -1);
}

constexpr std::array kAllEnvironmentFunctions = {
    insecure("getenv", get, 0),
    insecure("putenv", put, 2),
};
constexpr auto kEnvironmentFunctions = builtIn("CLIB", kAllEnvironmentFunctions);

const jsechar* standardGet(jseContext /*context*/, const jsechar* name) {
  return std::getenv(name);
}

const jsechar* standardEntry(jseContext /*context*/, uint index) {
  char** entry = environ;
  for (; entry != nullptr && *entry != nullptr && index > 0; index--) {
    entry++;
  }
  return entry != nullptr ? *entry : nullptr;
}

jsebool standardPut(jseContext /*context*/, const jsechar* name, const jsechar* value) {
  return (value != nullptr ? setenv(name, value, 1) : unsetenv(name)) == 0 ? True : False;
}

}  // namespace

Functions environmentFunctions() {
  return kEnvironmentFunctions.span();
}

}  // namespace jse::libs::clib

void AddStandardService_Environment(jseContext jsecontext) {
  using namespace jse::libs::clib;
  if (jseServices* services = jseGetServices(jsecontext)) {
    services->GetEnvironment = standardGet;
    services->EnvironmentEntry = standardEntry;
    services->PutEnvironment = standardPut;
    showToWideHost(jsecontext, jse::libs::ServiceGroup::Environment);
  }
}
