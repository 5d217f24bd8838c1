#pragma once

// Putting the host's words in place of the engine's. api/ defines these, and they are called only
// under options::kResources.

#include <cstddef>
#include <span>
#include <string_view>

#include "runtime/core/string.h"
#include "support/options.h"

namespace jse {

struct MessageDetail {
  static constexpr size_t kMostInMessage = 4;

  String* text = nullptr;
  bool isPhrase = false;  // the engine's words for a value, such as "an object"
};

bool hostRewords(Context& cx);

// These two need hostRewords(), run the host's code and can throw. The first takes a message as
// throwError() does, and gives null if that is no resource. The second takes one that has its
// details in it, as the compiler's have.
String* reword(Context& cx, std::string_view message, std::span<const MessageDetail> details);
String* reword(Context& cx, String* message);

// All that is printed before the trace, or empty if the host has no words for it.
std::string_view rewordedOutOfMemory(Context& cx);

inline String* inHostsWords(Context& cx, String* message) {
  return options::kResources && hostRewords(cx) ? reword(cx, message) : message;
}

}  // namespace jse
