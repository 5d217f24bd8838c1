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

JSE_PER_THREAD ApiError latest{};

}  // namespace

void jse::api::setApiError(const char* function, const char* reason) {
  latest = {options::kApiErrorNames ? function : nullptr, reason};
}

const jsechar* jseGetLastApiError() {
  if (latest.reason == nullptr) {
    return "";
  }
  if (!jse::options::kApiErrorNames) {
    return latest.reason;
  }
  static JSE_PER_THREAD std::array<char, 128> text;
  size_t length = 0;
  for (const char* part : {latest.function, ": ", latest.reason}) {
    while (*part != '\0' && length < text.size() - 1) {
      text[length++] = *part++;
    }
  }
  text[length] = '\0';
  return text.data();
}

void jseClearApiError() {
  latest = {};
}
