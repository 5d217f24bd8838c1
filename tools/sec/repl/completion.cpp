#include "tools/sec/repl/completion.h"

#include <algorithm>

#include "runtime/core/errors.h"
#include "runtime/core/peek.h"
#include "support/unicode.h"
#include "tools/sec/repl/display_text.h"

namespace jse::tools {
namespace {

bool canBeInPath(unsigned char byte) {
  return byte == '.' || byte >= 0x80 || isIdentifierPart(byte);
}

// Where the properties of `owners`, such as "a.b.", start. Null if there are none.
Object* follow(Context& cx, std::string_view owners) {
  Object* object = cx.global();
  while (!owners.empty() && object != nullptr) {
    const size_t dot = owners.find('.');
    String* name = String::fromUtf8(cx, owners.substr(0, dot));
    const Value value = peekProperty(cx, object, PropertyKey::fromString(cx, name));
    object = value.isNullish() ? nullptr : firstHolder(cx, value);
    owners.remove_prefix(dot + 1);
  }
  return object;
}

void addNames(Context& cx, Object* object, Completions& completions) {
  for (const PropertyKey key : ownKeys(cx, object, KeyFilter::All)) {
    if (!key.isIndex() && isIdentifier(key.asName()->view(cx))) {
      const std::string_view name = key.asName()->toUtf8(cx);
      if (name.starts_with(completions.typed)) {
        completions.names.emplace_back(name);
      }
    }
  }
}

}  // namespace

Completions complete(Context& cx, std::string_view text) {
  const std::string_view path(std::find_if_not(text.rbegin(), text.rend(), canBeInPath).base(),
                              text.end());
  const size_t dot = path.rfind('.');
  const size_t nameStart = dot == std::string_view::npos ? 0 : dot + 1;

  Completions completions;
  completions.typed = path.substr(nameStart);
  // If memory runs out, the names found so far will do.
  attempt(cx, [&] {
    Object* first = follow(cx, path.substr(0, nameStart));
    for (Object* holder = first; holder != nullptr; holder = holder->prototype()) {
      addNames(cx, holder, completions);
    }
  });
  std::vector<std::string>& found = completions.names;
  std::ranges::sort(found);
  found.erase(std::unique(found.begin(), found.end()), found.end());
  return completions;
}

}  // namespace jse::tools
