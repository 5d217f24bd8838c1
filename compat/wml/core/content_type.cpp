#include "compat/wml/core/content_type.h"

#include "compat/wml/core/url.h"
#include "support/decoder.h"

namespace jse::wml {
namespace {

// Up to the next semicolon that is not in quotes. It drops the quotes, and blanks outside them.
std::string takePart(std::string_view& rest) {
  std::string part;
  const auto take = [&] {
    const char first = rest.front();
    rest.remove_prefix(1);
    return first;
  };
  for (bool isQuoted = false; !rest.empty();) {
    const char c = take();
    if (c == ';' && !isQuoted) {
      break;
    }
    if (c == '"') {
      isQuoted = !isQuoted;
    } else if (isQuoted) {
      part += c == '\\' && !rest.empty() ? take() : c;
    } else if (!isSpace(c)) {
      part += c;
    }
  }
  return toLowerCase(part);
}

// Empty for UTF-8. With no byte-order mark, Unicode is big-endian (RFC 2781, 4.3), where iconv
// would take this machine's order.
std::string encodingOf(const std::string& charset) {
  const auto isOneOf = [&](std::initializer_list<std::string_view> names) {
    return std::ranges::find(names, charset) != names.end();
  };
  if (isOneOf({"utf-16", "utf16", "csutf16", "ucs-2", "ucs2", "iso-10646-ucs-2", "csunicode"})) {
    return "UTF-16BE";
  }
  if (isOneOf({"utf-32", "utf32", "csutf32", "iso-10646-ucs-4"})) {
    return "UTF-32BE";
  }
  return isOneOf({"utf-8", "us-ascii"}) ? "" : charset;
}

}  // namespace

ContentType ContentType::parse(std::string_view header) {
  constexpr std::string_view kCharset = "charset=";
  ContentType type = {takePart(header), ""};
  while (!header.empty() && type.charset.empty()) {
    if (const std::string parameter = takePart(header); parameter.starts_with(kCharset)) {
      type.charset = parameter.substr(kCharset.size());
    }
  }
  return type;
}

std::optional<Text> ContentType::decode(std::string_view bytes) const {
  const std::string encoding = takeByteOrderMark(bytes).value_or(encodingOf(charset));
  // HTTP's oldest, which must not depend on iconv's modules being installed.
  if (encoding == "iso-8859-1") {
    return fromLatin1(bytes);
  }
  Decoder decoder = Decoder::forText(encoding);
  if (!decoder.isOpen()) {
    return fromUtf8(bytes);
  }
  const std::optional<std::string> text = decoder.decode(bytes);
  return text ? fromUtf8(*text) : std::nullopt;
}

}  // namespace jse::wml
