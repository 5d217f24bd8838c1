#pragma once

// URLs as RFC 2396 has them.

#include <optional>
#include <string>
#include <string_view>

namespace jse::wml {

struct Url {
  // Any text can be taken apart.
  static Url split(std::string_view text);
  static bool isValid(std::string_view text);
  // For a path of the file system, which may be relative.
  static std::string ofFile(std::string_view path);

  std::string text() const;
  std::string host() const;
  std::string port() const;
  bool hasScheme(std::string_view lowerCase) const;

  // What `reference` means here.
  Url resolve(std::string_view reference) const;
  // The shortest reference that means `target` here.
  std::string referenceTo(const Url& target) const;

  std::optional<std::string> scheme;
  std::optional<std::string> authority;
  std::string path;  // with its parameters
  std::optional<std::string> query;
  std::optional<std::string> fragment;
};

// Writes as %xx each byte that is special in a URL or not allowed there, but for those in `kept`.
std::string escapeUrl(std::string_view bytes, std::string_view kept = "");
// A % that two hexadecimal digits do not follow stays as it is.
std::string unescapeUrl(std::string_view text);

std::string toLowerCase(std::string_view text);

}  // namespace jse::wml
