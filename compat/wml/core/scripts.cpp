#include "compat/wml/core/scripts.h"

namespace jse::wml {
namespace {

bool isRemote(const Url& url) {
  return url.hasScheme("http") || url.hasScheme("https");
}

bool isFileForRemote(const Url& url, const std::string& requester) {
  return url.hasScheme("file") && isRemote(Url::split(requester));
}

std::string defaultBase() {
#ifdef WS_DEFAULT_URL
  return WS_DEFAULT_URL;
#else
  return Url::ofFile("./");
#endif
}

// Only whole parts match, here and below.
bool isInDomain(const std::string& host, const std::string& domain) {
  return host == domain || host.ends_with(std::string(".").append(domain));
}

bool isUnderPath(const std::string& path, const std::string& prefix) {
  return path == prefix || path.starts_with(prefix.ends_with('/') ? prefix : prefix + "/");
}

}  // namespace

Url Scripts::resolve(std::string_view reference) const {
  return Url::split(base.empty() ? defaultBase() : base).resolve(reference);
}

Resource Scripts::fetch(Url url, const std::string& requester) const {
  url.fragment.reset();
  if (isFileForRemote(url, requester)) {
    return Resource::failure(Resource::kForbidden, "a script from the network may not read files");
  }
  // The C library and libcurl would take only what is before it.
  if (url.text().find('\0') != std::string::npos) {
    return Resource::failure(Resource::kNotFound, "a URL cannot have a NUL character");
  }
  if (const auto found = resources.find(url.text()); found != resources.end()) {
    return found->second;
  }
  if (url.hasScheme("file") && (schemes & WS_SCHEME_FILE) != 0) {
    return fetchFile(url);
  }
  if (isRemote(url) && (schemes & WS_SCHEME_HTTP) != 0) {
    return fetchHttp(url);
  }
  return Resource::failure(Resource::kForbidden, "URLs of that scheme are not turned on");
}

std::shared_ptr<const Unit> Scripts::load(Url url, const std::string& requester) {
  url.fragment.reset();
  const std::string text = url.text();
  const auto earlier = loaded_.find(text);
  if (earlier != loaded_.end() && !earlier->second.expired() && !isFileForRemote(url, requester)) {
    return earlier->second.lock();
  }
  const Resource resource = fetch(url, requester);
  if (resource.status != Resource::kOk) {
    throw Failure{WS_ERR_LOAD, std::string("cannot load ").append(text) + ": " + resource.content};
  }
  auto unit = std::make_shared<const Unit>(
      Unit::load(resource.content, resource.finalUrl.empty() ? text : resource.finalUrl));
  std::erase_if(loaded_, [](const auto& entry) { return entry.second.expired(); });
  loaded_[text] = unit;
  return unit;
}

void checkAccess(const Unit& unit, const std::string& referer) {
  if (referer.empty() || (!unit.accessDomain && !unit.accessPath)) {
    return;
  }
  const Url own = Url::split(unit.url);
  const Url caller = Url::split(referer);
  if (!isInDomain(toLowerCase(caller.host()),
                  toLowerCase(unit.accessDomain.value_or(own.host()))) ||
      !isUnderPath(caller.path.empty() ? "/" : caller.path,
                   own.resolve(unit.accessPath.value_or("/")).path)) {
    throw Failure{WS_ERR_ACCESS, unit.url + " does not give access to " + referer};
  }
}

}  // namespace jse::wml
