#include <algorithm>
#include <cerrno>
#include <cstdio>
#include <filesystem>
#include <memory>

#include "compat/wml/core/fetch.h"
#include "support/c_locale.h"

namespace jse::wml {
namespace {

Resource failureOf(std::error_code error) {
  const bool isDenied = error == std::errc::permission_denied;
  return Resource::failure(isDenied ? Resource::kForbidden : Resource::kNotFound,
                           systemErrorText(error.value()));
}

}  // namespace

Resource fetchFile(const Url& url) {
  const std::string host = toLowerCase(url.host());
  std::string path = url.path;
  std::ranges::replace(path, '\\', '/');
  path = (host == "." ? host : "") + unescapeUrl(path);
  if ((!host.empty() && host != "." && host != "localhost") ||
      path.find('\0') != std::string::npos) {
    return Resource::failure(Resource::kNotFound, "it names no file of this machine");
  }
  // That refuses a device or a pipe, which might never end.
  std::error_code error;
  const uintmax_t size = std::filesystem::file_size(path, error);
  if (error) {
    return failureOf(error);
  }
  if (size > kMaxResourceSize) {
    return Resource::failure(Resource::kTooLarge, "it is larger than 16 MiB");
  }
  Resource resource;
  resource.content.resize(size);
  const std::unique_ptr<FILE, int (*)(FILE*)> file(std::fopen(path.c_str(), "rbe"), std::fclose);
  if (file != nullptr) {
    resource.content.resize(std::fread(resource.content.data(), 1, size, file.get()));
  }
  const bool hasFailed = file == nullptr || std::ferror(file.get()) != 0;
  return hasFailed ? failureOf({errno, std::generic_category()}) : resource;
}

}  // namespace jse::wml
