// Annex B's methods that wrap a string in an HTML element.

#include <array>
#include <initializer_list>

#include "runtime/core/conversions.h"
#include "runtime/core/function.h"
#include "runtime/core/string_builder.h"
#include "runtime/ecma/argument_checks.h"
#include "runtime/ecma/string_methods.h"

namespace jse::ecma {
namespace {

struct Element {
  const char* tag;
  const char* attribute = nullptr;
};

// In the order of HtmlMethod.
constexpr auto kElements = std::to_array<Element>({
    {"a", "name"},
    {"big"},
    {"blink"},
    {"b"},
    {"tt"},
    {"font", "color"},
    {"font", "size"},
    {"i"},
    {"a", "href"},
    {"small"},
    {"strike"},
    {"sub"},
    {"sup"},
});
static_assert(kElements.size() == static_cast<size_t>(HtmlMethod::Sup) + 1);

void appendAll(StringBuilder& out, std::initializer_list<const char*> parts) {
  for (const char* part : parts) {
    out.append(part);
  }
}

void appendAttribute(StringBuilder& out, const char* name, TextView value) {
  appendAll(out, {" ", name, "=\""});
  for (uint32_t i = 0; i < value.length(); i++) {
    out.append(value[i] == '"' ? "&quot;" : value.slice(i, i + 1));
  }
  out.append('"');
}

}  // namespace

Value stringToHtml(Context& cx, const Arguments& args) {
  String* content = thisString(cx, args);
  const Element& element = kElements[args.variant<size_t>()];
  StringBuilder out(cx);
  appendAll(out, {"<", element.tag});
  if (element.attribute != nullptr) {
    appendAttribute(out, element.attribute, textArgument(cx, args, 0));
  }
  out.append('>');
  out.append(content);
  appendAll(out, {"</", element.tag, ">"});
  return out.finish();
}

}  // namespace jse::ecma
