#include "runtime/api/leaks.h"

#include <array>

#include "runtime/api/api_error.h"
#include "runtime/api/data_types.h"
#include "runtime/api/wide/callbacks.h"
#include "runtime/core/string_builder.h"

namespace jse::api {
namespace {

constexpr uint32_t kMostListed = 20;

const char* describe(const Variable& variable) {
  // In the order of jseDataType.
  constexpr std::array kTypes = {"undefined", "null",      "a boolean", "a number",
                                 "a string",  "an object", "a buffer"};
  if (variable.lifetime == Lifetime::Stack) {
    return "a stack";
  }
  return variable.reference() != nullptr ? "a reference" : kTypes[dataTypeOf(*variable.place)];
}

}  // namespace

void reportLeaks(HostState& host) {
  StringBuilder list(host.cx);
  uint32_t count = 0;
  for (const Variable* variable : host.variables.all()) {
    const bool isLeaked =
        variable->lifetime == Lifetime::Owned || variable->lifetime == Lifetime::Stack;
    if (isLeaked && count++ < kMostListed) {
      list.append("\n    ");
      list.append(describe(*variable));
      list.append(variable->maker != nullptr ? " from " : "");
      list.append(variable->maker != nullptr ? variable->maker : "");
    }
  }
  if (count == 0) {
    return;
  }
  setApiError("jseTerminateExternalLink", "the host has leaked handles");
  StringBuilder report(host.cx);
  report.append("Handles leaked by the host: ");
  report.appendNumber(count);
  report.append(list.view());
  if (host.parameters.PrintErrorFunc != nullptr) {
    const char* text = report.finish()->toUtf8(host.cx).data();  // it has a NUL after it
    callHost(host.cx, [&] { printErrorFuncOf(host)(host.link, text); });
  }
}

}  // namespace jse::api
