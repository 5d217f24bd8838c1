#pragma once

#include <string>

#include "compat/wml/core/url.h"

namespace jse::wml {

constexpr size_t kMaxResourceSize = size_t{16} << 20;

// What a URL gives. Whatever its scheme, the status is one of HTTP's.
struct Resource {
  static constexpr int kOk = 200;
  static constexpr int kForbidden = 403;
  static constexpr int kNotFound = 404;
  static constexpr int kTooLarge = 413;
  static constexpr int kWrongType = 415;
  static constexpr int kUnavailable = 503;

  static Resource failure(int status, const std::string& reason) {
    return {status, reason, "", ""};
  }

  int status = kOk;
  std::string content;      // or why there is none
  std::string contentType;  // empty if that is not known
  std::string finalUrl;     // after a redirection; otherwise empty
};

Resource fetchFile(const Url& url);

bool canFetchHttp();
// Only if it can.
Resource fetchHttp(const Url& url);

}  // namespace jse::wml
