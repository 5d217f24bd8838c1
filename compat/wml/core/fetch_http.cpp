// libcurl is loaded when a host turns HTTP on: it brings dozens of libraries with it.

#include <curl/curl.h>

#include <memory>
#include <new>

#include "compat/wml/core/fetch.h"
#include "support/optional_library.h"

namespace jse::wml {
namespace {

constexpr long kTimeoutSeconds = 30;
constexpr long kMostRedirections = 10;

struct Curl {
  decltype(&curl_global_init) start;
  decltype(&curl_easy_init) open;
  decltype(&curl_easy_setopt) set;
  decltype(&curl_easy_perform) perform;
  decltype(&curl_easy_getinfo) get;
  decltype(&curl_easy_strerror) describe;
  decltype(&curl_easy_cleanup) close;
};

std::optional<Curl> loadCurl() {
  OptionalLibrary library({"libcurl.so.4"});
  Curl curl{};
  library.find(curl.start, "curl_global_init");
  library.find(curl.open, "curl_easy_init");
  library.find(curl.set, "curl_easy_setopt");
  library.find(curl.perform, "curl_easy_perform");
  library.find(curl.get, "curl_easy_getinfo");
  library.find(curl.describe, "curl_easy_strerror");
  library.find(curl.close, "curl_easy_cleanup");
  const bool isReady = library.isComplete() && curl.start(CURL_GLOBAL_DEFAULT) == CURLE_OK;
  return isReady ? std::optional(curl) : std::nullopt;
}

const std::optional<Curl>& loadedCurl() {
  static const std::optional<Curl> kCurl = loadCurl();
  return kCurl;
}

size_t receive(char* data, size_t /*one*/, size_t size, std::string* content) {
  try {
    return content->append(data, size).size() <= kMaxResourceSize ? size : 0;
  } catch (const std::bad_alloc&) {
    return 0;
  }
}

}  // namespace

bool canFetchHttp() {
  return loadedCurl().has_value();
}

Resource fetchHttp(const Url& url) {
  const Curl& curl = *loadedCurl();
  const std::unique_ptr<CURL, decltype(curl.close)> owner(curl.open(), curl.close);
  CURL* request = owner.get();
  // That holds for redirections too.
  if (request == nullptr || curl.set(request, CURLOPT_PROTOCOLS_STR, "http,https") != CURLE_OK) {
    return Resource::failure(Resource::kUnavailable, "libcurl cannot start, or is older than 7.85");
  }
  Resource resource;
  curl.set(request, CURLOPT_URL, url.text().c_str());
  curl.set(request, CURLOPT_FOLLOWLOCATION, 1L);
  curl.set(request, CURLOPT_MAXREDIRS, kMostRedirections);
  curl.set(request, CURLOPT_TIMEOUT, kTimeoutSeconds);
  curl.set(request, CURLOPT_NOSIGNAL, 1L);
  curl.set(request, CURLOPT_WRITEFUNCTION, receive);
  curl.set(request, CURLOPT_WRITEDATA, &resource.content);
  if (const CURLcode outcome = curl.perform(request); outcome != CURLE_OK) {
    return outcome == CURLE_WRITE_ERROR
               ? Resource::failure(Resource::kTooLarge, "it is larger than 16 MiB")
               : Resource::failure(Resource::kUnavailable, curl.describe(outcome));
  }
  long status = 0;
  curl.get(request, CURLINFO_RESPONSE_CODE, &status);
  if (status / 100 != 2) {
    return Resource::failure(static_cast<int>(status),
                             std::string("the server answers ").append(std::to_string(status)));
  }
  const auto textOf = [&](CURLINFO what) {
    const char* text = nullptr;
    curl.get(request, what, &text);
    return text != nullptr ? text : "";
  };
  resource.contentType = textOf(CURLINFO_CONTENT_TYPE);
  resource.finalUrl = textOf(CURLINFO_EFFECTIVE_URL);
  return resource;
}

}  // namespace jse::wml
