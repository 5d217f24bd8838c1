#include "compiler/preprocessor/file_part.h"

#include <algorithm>

#include "compiler/source/text.h"
#include "support/paths.h"
#include "support/unicode.h"

namespace jse::compiler {
namespace {

constexpr std::string_view kBlanks = " \t";

std::string_view trimmed(std::string_view text) {
  text.remove_prefix(std::min(text.find_first_not_of(kBlanks), text.size()));
  return text.substr(0, text.find_last_not_of(kBlanks) + 1);
}

// Empty if it is missing or NULL.
std::string_view takeField(std::string_view& rest) {
  const size_t comma = rest.find(',');
  const std::string_view field = trimmed(rest.substr(0, comma));
  rest = comma == std::string_view::npos ? "" : rest.substr(comma + 1);
  return equalsIgnoringAsciiCase(field, "NULL") ? "" : field;
}

bool beginsWith(std::string_view line, std::string_view start) {
  return equalsIgnoringAsciiCase(trimmed(line).substr(0, start.size()), start);
}

// Where the label ends, or 0 if the line has another. `:square` is not the label of `:squareRoot`.
size_t endOfLabel(std::string_view line, std::string_view label) {
  if (!beginsWith(line, label)) {
    return 0;
  }
  const size_t end = line.find_first_not_of(kBlanks) + label.size();
  const bool goesOn = end < line.size() && isIdentifierPart(static_cast<uint8_t>(line[end])) &&
                      isIdentifierPart(static_cast<uint8_t>(label.back()));
  return goesOn ? 0 : end;
}

}  // namespace

FilePart FilePart::parse(std::string_view argument, Offset place) {
  FilePart part(takeField(argument));
  const std::string_view extension = takeField(argument);
  if (!extension.empty() && baseNameOf(part.fileName_).find('.') == std::string_view::npos) {
    part.fileName_.append(extension.starts_with('.') ? "" : ".").append(extension);
  }
  part.label_ = takeField(argument);
  part.beginCode_ = takeField(argument);
  part.endCode_ = takeField(argument);
  if (!argument.empty()) {
    fail(place, "#include takes at most a name, an extension, a label, a first line and a last");
  }
  return part;
}

std::string FilePart::identity() const {
  std::string identity;
  for (const std::string_view field : {label_, beginCode_, endCode_}) {
    identity.append("\n").append(toAsciiLowerCase(field));
  }
  return identity == "\n\n\n" ? "" : identity;
}

std::string FilePart::select(std::string text, Offset place) const {
  if (identity().empty()) {
    return text;
  }
  std::string selected;
  bool hasBegun = beginCode_.empty();
  bool hasLabel = label_.empty();
  for (std::string_view rest = text; !rest.empty();) {
    const std::string_view line = rest.substr(0, rest.find_first_of("\r\n"));
    const std::string_view lineEnd = rest.substr(line.size(), 1);
    rest.remove_prefix(line.size() + lineEnd.size());
    if (!hasBegun) {
      hasBegun = beginsWith(line, beginCode_);
    } else if (!endCode_.empty() && beginsWith(line, endCode_)) {
      break;
    } else if (label_.empty()) {
      selected += line;
    } else if (const size_t end = endOfLabel(line, label_); end != 0) {
      hasLabel = true;
      selected.append(end, ' ').append(line.substr(end));
    }
    // Without the space, a CR and an LF that a dropped line lay between would be one line end.
    selected.append(!line.empty() && selected.ends_with('\r') ? " " : "").append(lineEnd);
  }
  if (!hasBegun || !hasLabel) {
    fail(place, {fileName_, " has no line that begins with ", hasBegun ? label_ : beginCode_});
  }
  return selected;
}

}  // namespace jse::compiler
