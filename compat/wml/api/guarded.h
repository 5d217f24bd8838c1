#pragma once

#include <new>

#include "compat/wml/core/context.h"

namespace jse::wml {

// Runs the body of an API call, and reports what it throws. Gives whether it has returned.
template <typename Body>
bool guarded(wsContext wsc, const Body& body) {
  if (wsc == nullptr) {
    return false;
  }
  try {
    body();
    return true;
  } catch (const Failure& failure) {
    wsc->report(failure.describe());
  } catch (const std::bad_alloc&) {
    wsc->report(Failure{WS_ERR_MEMORY, "no memory"}.describe());
  }
  return false;
}

inline std::string_view requireUrl(const char* url) {
  if (url == nullptr) {
    throw Failure{WS_ERR_LOAD, "the URL is NULL"};
  }
  return url;
}

}  // namespace jse::wml
