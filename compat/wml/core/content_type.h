#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "compat/wml/format/text.h"

namespace jse::wml {

// HTTP's Content-Type, as RFC 9110 has it. Both parts are in lower case, and empty if not given.
struct ContentType {
  static ContentType parse(std::string_view header);

  // Nothing if the bytes are not valid in their encoding.
  std::optional<Text> decode(std::string_view bytes) const;

  std::string mediaType;
  std::string charset;
};

}  // namespace jse::wml
