#include "compat/wml/core/url.h"

#include <algorithm>
#include <filesystem>

#include "support/ascii.h"
#include "support/unicode_case.h"

namespace jse::wml {
namespace {

constexpr size_t kNone = std::string_view::npos;
constexpr std::string_view kMarks = "-_.!~*'()";
constexpr std::string_view kReserved = ";/?:@&=+$,";

bool isAmong(char c, std::string_view marks) {
  return digitValue(c) < kMaxRadix || marks.find(c) != kNone;
}

bool hasOnly(std::string_view text, std::string_view marks) {
  return std::ranges::all_of(text, [&](char c) { return isAmong(c, marks); });
}

bool startsWithEscape(std::string_view text) {
  return text.size() >= 3 && text[0] == '%' && digitValue(text[1]) < 16 && digitValue(text[2]) < 16;
}

// Takes from the text what follows the separator.
std::optional<std::string> takeTail(std::string_view& text, char separator) {
  const size_t position = text.find(separator);
  if (position == kNone) {
    return std::nullopt;
  }
  std::string tail(text.substr(position + 1));
  text = text.substr(0, position);
  return tail;
}

std::string_view withoutUser(const std::optional<std::string>& authority) {
  return authority ? std::string_view(*authority).substr(authority->rfind('@') + 1) : "";
}

// The colon before the port, which one in an IPv6 address is not.
size_t colonOfPort(std::string_view server) {
  return server.find(':', server.starts_with('[') ? server.find(']') : 0);
}

std::string withoutDotSegments(std::string_view path) {
  std::string result;
  const size_t rootSize = path.starts_with('/') ? 1 : 0;
  while (!path.empty()) {
    const std::string_view name = path.substr(0, path.find('/'));
    const std::string_view segment = path.substr(0, name.size() + 1);
    path.remove_prefix(segment.size());
    if (name == ".." && result.size() > rootSize) {
      result.pop_back();
      result.resize(result.rfind('/') + 1);
    } else if (name != "." && name != "..") {
      result += segment;
    }
  }
  return result;
}

std::string folderOf(const std::string& path) {
  return path.substr(0, path.rfind('/') + 1);
}

}  // namespace

Url Url::split(std::string_view text) {
  Url url;
  url.fragment = takeTail(text, '#');
  url.query = takeTail(text, '?');
  const size_t colon = text.find(':');
  if (colon != kNone && isAsciiLetter(text[0]) && hasOnly(text.substr(0, colon), "+-.")) {
    url.scheme = text.substr(0, colon);
    text.remove_prefix(colon + 1);
  }
  if (text.starts_with("//")) {
    url.authority = text.substr(2, text.find('/', 2) - 2);
    text.remove_prefix(2 + url.authority->size());
  }
  url.path = text;
  return url;
}

bool Url::isValid(std::string_view text) {
  for (size_t i = 0; i < text.size(); i++) {
    const bool isAllowed = isAmong(text[i], kMarks) || isAmong(text[i], kReserved) ||
                           text[i] == '#' || startsWithEscape(text.substr(i));
    if (!isAllowed) {
      return false;
    }
  }
  const Url url = split(text);
  const bool hasStrayColon = !url.scheme && url.path.find(':') < url.path.find('/');
  return !hasStrayColon && std::ranges::count(text, '#') <= 1 && hasOnly(url.host(), "-._") &&
         std::ranges::all_of(url.port(), isAsciiDigit);
}

std::string Url::ofFile(std::string_view path) {
  std::error_code ignored;
  return std::string("file://").append(
      escapeUrl(std::filesystem::absolute(path, ignored).native(), "/"));
}

std::string Url::text() const {
  std::string text = scheme ? *scheme + ":" : "";
  if (authority) {
    text.append("//").append(*authority);
  }
  text += path;
  if (query) {
    text.append("?").append(*query);
  }
  if (fragment) {
    text.append("#").append(*fragment);
  }
  return text;
}

std::string Url::host() const {
  const std::string_view server = withoutUser(authority);
  return std::string(server.substr(0, colonOfPort(server)));
}

std::string Url::port() const {
  const std::string_view server = withoutUser(authority);
  return std::string(colonOfPort(server) != kNone ? server.substr(colonOfPort(server) + 1) : "");
}

bool Url::hasScheme(std::string_view lowerCase) const {
  return scheme && toLowerCase(*scheme) == lowerCase;
}

Url Url::resolve(std::string_view reference) const {
  Url url = split(reference);
  if (!url.scheme && !url.authority) {
    url.authority = authority;
    if (url.path.empty()) {
      url.path = path;
      url.query = url.query ? url.query : query;
    } else if (!url.path.starts_with('/')) {
      url.path.insert(0, authority && path.empty() ? "/" : folderOf(path));
    }
  }
  url.scheme = url.scheme ? url.scheme : scheme;
  url.path = withoutDotSegments(url.path);
  return url;
}

std::string Url::referenceTo(const Url& target) const {
  std::string shortest = target.text();
  if (scheme != target.scheme || authority != target.authority) {
    return shortest;
  }
  const std::string common =
      folderOf(std::string(path.begin(), std::ranges::mismatch(path, target.path).in1));
  std::string upwards;
  for (const char c : path.substr(common.size())) {
    upwards += c == '/' ? "../" : "";
  }
  for (const std::string& candidate : {target.path, upwards + target.path.substr(common.size())}) {
    const std::string reference = Url{{}, {}, candidate, target.query, target.fragment}.text();
    if (!reference.empty() && reference.size() <= shortest.size() &&
        resolve(reference).text() == target.text()) {
      shortest = reference;
    }
  }
  return shortest;
}

std::string escapeUrl(std::string_view bytes, std::string_view kept) {
  std::string text;
  for (const char c : bytes) {
    if (isAmong(c, kMarks) || isAmong(c, kept)) {
      text += c;
    } else {
      const auto byte = static_cast<uint8_t>(c);
      text += {'%', digitCharacter(byte / 16), digitCharacter(byte % 16)};
    }
  }
  return text;
}

std::string unescapeUrl(std::string_view text) {
  std::string bytes;
  while (!text.empty()) {
    const bool isEscape = startsWithEscape(text);
    bytes += isEscape ? static_cast<char>(digitValue(text[1]) * 16 + digitValue(text[2])) : text[0];
    text.remove_prefix(isEscape ? 3 : 1);
  }
  return bytes;
}

std::string toLowerCase(std::string_view text) {
  std::string lowered;
  for (const char c : text) {
    lowered += static_cast<char>(toAsciiCase(static_cast<uint8_t>(c), LetterCase::Lower));
  }
  return lowered;
}

}  // namespace jse::wml
