// The API's only state outside a context. With no operating system there are no threads' copies.

#include "runtime/api/api_error.h"

#include <array>
#include <initializer_list>

#include "seall.h"
#include "support/options.h"

namespace {

struct ApiError {
  const char* function;
  const char* reason;
};

JSE_PER_THREAD ApiError latestError{};

}  // namespace

void jse::api::setApiError(const char* function, const char* reason) {
  latestError = {options::kApiErrorNames ? function : nullptr, reason};
}

const jsechar* jseGetLastApiError() {
  if (latestError.reason == nullptr) {
    return "";
  }
  if (!jse::options::kApiErrorNames) {
    return latestError.reason;
  }
  static JSE_PER_THREAD std::array<char, 128> text;
  size_t length = 0;
  for (const char* part : {latestError.function, ": ", latestError.reason}) {
    while (*part != '\0' && length < text.size() - 1) {
      text[length++] = *part++;
    }
  }
  text[length] = '\0';
  return text.data();
}

void jseClearApiError() {
  latestError = {};
}
