#include "tokfmt/verification.h"

#include "support/array_index.h"
#include "support/tuning.h"

namespace jse::tokfmt {

void Verification::append(std::string_view text) {
  for (const char c : text) {
    if (messageLength + 1 < refusal.message.size()) {
      // A feature's name comes from the file, and must not put control codes on a terminal.
      refusal.message[messageLength++] = c >= ' ' && c <= '~' ? c : '?';
    }
  }
}

void Verification::append(uint32_t number) {
  std::array<char, 10> digits;
  size_t first = digits.size();
  do {
    digits[--first] = static_cast<char>('0' + number % 10);
    number /= 10;
  } while (number > 0);
  append({digits.data() + first, digits.size() - first});
}

bool Verification::explain(const char* cause, uint32_t first, uint32_t second) {
  if (tuning::kDetailedErrors && itemKind != nullptr) {
    append(itemKind);
    append(" ");
    append(itemIndex);
    if (codeOffset != kNoOffset) {
      append(", offset ");
      append(codeOffset);
    }
    append(": ");
    itemKind = nullptr;
  }
  for (; *cause != '\0'; cause++) {
    if (*cause == '#') {
      append(first);
      first = second;
    } else {
      append({cause, 1});
    }
  }
  return false;
}

bool Verification::refuseIndex(Detail what, uint32_t index, uint32_t count) {
  refuse(what);
  return refuse(" # is out of range (there are #)", index, count);
}

bool Verification::isPropertyName(StringIndex index) {
  const auto number = static_cast<uint32_t>(index);
  return isString(index) && (!parseArrayIndex(textOf(strings[number])) ||
                             refuse("string # is an array index, not a name", number));
}

bool Verification::isWhole(const Cursor& cursor) {
  return (!cursor.failed() && cursor.atEnd()) || refuse("the record is malformed");
}

}  // namespace jse::tokfmt
