#include "support/regexp_check.h"

#include "support/regexp/parser.h"

namespace jse {

std::optional<std::string_view> checkRegExp(TextView pattern, TextView flags) {
  const std::optional<regexp::Flags> parsedFlags = regexp::Flags::parse(flags);
  if (!parsedFlags) {
    return regexp::Flags::kInvalidMessage;
  }
  regexp::Parser parser(pattern, *parsedFlags);
  while (true) {
    const regexp::TokenKind kind = parser.next().kind;
    if (kind == regexp::TokenKind::End) {
      return std::nullopt;
    }
    if (kind == regexp::TokenKind::Error) {
      return parser.error();
    }
  }
}

}  // namespace jse
