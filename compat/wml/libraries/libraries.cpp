// Finds a library function; and WMLBrowser and Dialogs, which are the host's.

#include "compat/wml/libraries/libraries.h"

#include <algorithm>
#include <vector>

namespace jse::wml {
namespace {

Value callHost(wsWrapper wrapper, const LibraryCall& call) {
  std::vector<Value> strings;
  for (const Value& argument : call.arguments) {
    strings.push_back(argument.toString());
  }
  return wrapper != nullptr ? call.context.callWrapper(wrapper, strings) : Value();
}

template <wsWrapper wsBrowser::* Member>
Value callBrowser(const LibraryCall& call) {
  return callHost(call.context.browser.*Member, call);
}

template <wsWrapper wsBrowser::* Member>
Value callWithVariableName(const LibraryCall& call) {
  return isName(toUtf8(call[0].toString().asString())) ? callBrowser<Member>(call) : Value();
}

template <wsWrapper wsDialogs::* Member>
Value callDialog(const LibraryCall& call) {
  return callHost(call.context.dialogs.*Member, call);
}

constexpr std::array<LibraryCode, kBrowserSignatures.size()> kBrowserCode = {
    callWithVariableName<&wsBrowser::getVar>,
    callWithVariableName<&wsBrowser::setVar>,
    callBrowser<&wsBrowser::go>,
    callBrowser<&wsBrowser::prev>,
    callBrowser<&wsBrowser::newContext>,
    callBrowser<&wsBrowser::getCurrentCard>,
    callBrowser<&wsBrowser::refresh>};

constexpr std::array<LibraryCode, kDialogsSignatures.size()> kDialogsCode = {
    callDialog<&wsDialogs::prompt>, callDialog<&wsDialogs::confirm>, callDialog<&wsDialogs::alert>};

constexpr std::array<std::span<const LibraryCode>, kStandardLibraries.size()> kCode = {
    kLangCode, kFloatCode, kStringCode, kUrlCode, kBrowserCode, kDialogsCode};

}  // namespace

Value callLibrary(uint32_t library, uint32_t function, const LibraryCall& call) {
  const std::string_view name = kStandardLibraries[library].functions[function].name;
  if (!std::ranges::all_of(call.arguments, &Value::isValid) && name != "exit" && name != "abort" &&
      name != "toString") {
    return {};
  }
  return kCode[library][function](call);
}

std::optional<int32_t> truncated(const Value& value) {
  const Value number = value.toNumber();
  if (number.isFloat()) {
    return static_cast<int32_t>(std::clamp<double>(number.asNumber(), INT32_MIN, INT32_MAX));
  }
  return number.isValid() ? std::optional(number.asInteger()) : std::nullopt;
}

}  // namespace jse::wml
