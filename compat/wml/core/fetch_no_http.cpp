// Stands in for fetch_http.cpp where libcurl's header was not found.

#include "compat/wml/core/fetch.h"

namespace jse::wml {

bool canFetchHttp() {
  return false;
}

Resource fetchHttp(const Url& /*url*/) {
  return Resource::failure(Resource::kUnavailable, "this build has no libcurl");
}

}  // namespace jse::wml
