// URL.

#include "compat/wml/core/content_type.h"
#include "compat/wml/libraries/libraries.h"

namespace jse::wml {
namespace {

std::string textOf(const Value& argument) {
  return toUtf8(argument.toString().asString());
}

Value isValid(const LibraryCall& call) {
  return Value::boolean(Url::isValid(textOf(call[0])));
}

template <std::string (*Part)(const Url& url)>
Value partOf(const LibraryCall& call) {
  const std::string text = textOf(call[0]);
  return Url::isValid(text) ? Value::utf8(Part(Url::split(text))) : Value();
}

template <std::optional<std::string> Url::* Member>
std::string member(const Url& url) {
  return (url.*Member).value_or("");
}

std::string host(const Url& url) {
  return url.host();
}

std::string port(const Url& url) {
  return url.port();
}

// Those of the last segment.
size_t startOfParameters(const Url& url) {
  return url.path.find(';', url.path.rfind('/') + 1);
}

std::string path(const Url& url) {
  return url.path.substr(0, startOfParameters(url));
}

std::string parameters(const Url& url) {
  const size_t start = startOfParameters(url);
  return start != std::string::npos ? url.path.substr(start + 1) : "";
}

Value base(const LibraryCall& call) {
  return Value::utf8(call.unit.url);
}

Value referer(const LibraryCall& call) {
  return Value::utf8(
      call.referer.empty() ? "" : Url::split(call.unit.url).referenceTo(Url::split(call.referer)));
}

Value resolve(const LibraryCall& call) {
  const std::string start = textOf(call[0]);
  const std::string reference = textOf(call[1]);
  if (!Url::isValid(start) || !Url::isValid(reference)) {
    return {};
  }
  const bool isAbsolute = Url::split(reference).scheme.has_value();
  return Value::utf8(isAbsolute ? reference : Url::split(start).resolve(reference).text());
}

// A byte for each character, unless one is above `highest`.
std::optional<std::string> bytesOf(const Value& argument, char32_t highest) {
  const Value string = argument.toString();
  std::string bytes;
  for (const char32_t c : string.asString()) {
    if (c > highest) {
      return std::nullopt;
    }
    bytes += static_cast<char>(c);
  }
  return bytes;
}

Value escape(const LibraryCall& call) {
  const std::optional<std::string> bytes = bytesOf(call[0], 0xFF);
  return bytes ? Value::utf8(escapeUrl(*bytes)) : Value();
}

Value unescape(const LibraryCall& call) {
  const std::optional<std::string> bytes = bytesOf(call[0], 0x7F);
  return bytes ? Value::string(fromLatin1(unescapeUrl(*bytes))) : Value();
}

bool isOneTextType(std::string_view type) {
  constexpr std::string_view kStart = "text/";
  return type.starts_with(kStart) && type.size() > kStart.size() &&
         type.find_first_of("*,;/ \t", kStart.size()) == std::string_view::npos;
}

// A failure is its HTTP status.
Value loadString(const LibraryCall& call) {
  const std::string wanted = toLowerCase(textOf(call[1]));
  if (!isOneTextType(wanted)) {
    return {};
  }
  const Resource resource =
      call.context.scripts.fetch(Url::split(call.unit.url).resolve(textOf(call[0])), call.unit.url);
  if (resource.status != Resource::kOk) {
    return Value::integer(resource.status);
  }
  const ContentType type = ContentType::parse(resource.contentType);
  const bool isOfType = type.mediaType.empty() || type.mediaType == wanted;
  std::optional<Text> text = isOfType ? type.decode(resource.content) : std::nullopt;
  return text ? Value::string(std::move(*text)) : Value::integer(Resource::kWrongType);
}

}  // namespace

constexpr std::array<LibraryCode, kUrlSignatures.size()> kUrlCode = {isValid,
                                                                     partOf<member<&Url::scheme>>,
                                                                     partOf<host>,
                                                                     partOf<port>,
                                                                     partOf<path>,
                                                                     partOf<parameters>,
                                                                     partOf<member<&Url::query>>,
                                                                     partOf<member<&Url::fragment>>,
                                                                     base,
                                                                     referer,
                                                                     resolve,
                                                                     escape,
                                                                     unescape,
                                                                     loadString};

}  // namespace jse::wml
