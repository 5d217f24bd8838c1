// The API's calls that load and run scripts.

#include <algorithm>
#include <cstdarg>

#include "compat/wml/api/guarded.h"
#include "compat/wml/api/url_call.h"
#include "compat/wml/machine/machine.h"

using namespace jse::wml;

namespace {

// Each takes some of the C stack.
constexpr uint32_t kMaxHostCalls = 64;

std::vector<Value> takeValues(va_list& list) {
  std::vector<Value> values;
  while (wsvalue handle = va_arg(list, wsvalue)) {
    values.push_back(handle->value);
  }
  return values;
}

// The arguments are in the list if there is one, and otherwise in the fragment.
UrlCall parseCall(std::string_view fragment, va_list* list) {
  UrlCall call = UrlCall::parse(fragment);
  if (list == nullptr) {
    call.arguments = call.arguments.value_or(std::vector<Value>());
  } else if (call.arguments && !call.arguments->empty()) {
    throw Failure{WS_ERR_ARGUMENTS, "arguments are given both in the URL and as values"};
  } else {
    call.arguments = takeValues(*list);
  }
  return call;
}

template <typename Body>
wsvalue interpret(wsContext wsc, const Body& body) {
  Value result;
  if (wsc == nullptr) {
    return toHandle(result);
  }
  const std::shared_ptr<const Unit> interrupted = wsc->hostCalls > 0 ? wsc->current : nullptr;
  wsc->hostCalls++;
  guarded(wsc, [&] {
    if (wsc->hostCalls > kMaxHostCalls) {
      throw Failure{WS_ERR_STACK_OVERFLOW, "the host's calls are nested more than 64 deep"};
    }
    try {
      result = body();
    } catch (const Exit& exit) {
      result = exit.result;
    }
  });
  wsc->hostCalls--;
  if (interrupted != nullptr) {
    wsc->current = interrupted;
  }
  return toHandle(result);
}

wsvalue interpretUrl(wsContext wsc, const char* url, va_list* list) {
  return interpret(wsc, [&] {
    const std::string_view text = requireUrl(url);
    const size_t mark = text.find('#');
    if (mark == std::string_view::npos) {
      throw Failure{WS_ERR_NO_FUNCTION, std::string(text) + " names no function: add #name()"};
    }
    UrlCall call = parseCall(text.substr(mark + 1), list);
    return Machine(*wsc, std::move(*call.arguments))
        .callUrl(std::string(text.substr(0, mark)), call.function);
  });
}

wsvalue interpretIn(wsContext wsc, std::shared_ptr<const Unit> unit, const char* function,
                    va_list* list) {
  return interpret(wsc, [&] {
    if (unit == nullptr) {
      throw Failure{WS_ERR_LOAD, "no such script is loaded"};
    }
    const std::string_view text = requireUrl(function);
    UrlCall call = parseCall(text.substr(text.starts_with('#') ? 1 : 0), list);
    return Machine(*wsc, std::move(*call.arguments)).callUnit(unit, call.function);
  });
}

std::shared_ptr<const Unit> currentOf(wsContext wsc) {
  return wsc != nullptr ? wsc->current : nullptr;
}

std::list<wsScriptHandle>::iterator findLock(wsContext wsc, script handle) {
  return std::ranges::find_if(wsc->scripts.locks,
                              [&](const wsScriptHandle& each) { return &each == handle; });
}

bool isLoaded(wsContext wsc, script handle) {
  return wsc != nullptr && findLock(wsc, handle) != wsc->scripts.locks.end();
}

// Being the current script must not keep it from being read afresh.
void forgetCurrent(wsContext wsc) {
  if (wsc != nullptr && wsc->hostCalls == 0) {
    wsc->current = nullptr;
  }
}

}  // namespace

script wsLoadScript(wsContext wsc, const char* url) {
  script handle = nullptr;
  forgetCurrent(wsc);
  guarded(wsc, [&] {
    const Url resolved = wsc->scripts.resolve(requireUrl(url));
    if (resolved.fragment) {
      throw Failure{WS_ERR_LOAD, "the URL of a script to load cannot name a function"};
    }
    handle = &wsc->scripts.locks.emplace_back(wsScriptHandle{wsc->scripts.load(resolved, "")});
    if (wsc->hostCalls == 0) {
      wsc->current = handle->unit;
    }
  });
  return handle;
}

void wsUnloadScript(wsContext wsc, script handle) {
  if (isLoaded(wsc, handle)) {
    wsc->scripts.locks.erase(findLock(wsc, handle));
  }
}

wsvalue wsInterpURL(wsContext wsc, const char* url) {
  forgetCurrent(wsc);
  return interpretUrl(wsc, url, nullptr);
}

wsvalue wsInterpURLArgs(wsContext wsc, const char* url, ...) {
  forgetCurrent(wsc);
  va_list list;
  va_start(list, url);
  wsvalue result = interpretUrl(wsc, url, &list);
  va_end(list);
  return result;
}

wsvalue wsInterpScript(wsContext wsc, script handle, const char* function) {
  return interpretIn(wsc, isLoaded(wsc, handle) ? handle->unit : nullptr, function, nullptr);
}

wsvalue wsInterpFunc(wsContext wsc, const char* function) {
  return interpretIn(wsc, currentOf(wsc), function, nullptr);
}

wsvalue wsInterpFuncArgs(wsContext wsc, const char* function, ...) {
  va_list list;
  va_start(list, function);
  wsvalue result = interpretIn(wsc, currentOf(wsc), function, &list);
  va_end(list);
  return result;
}
