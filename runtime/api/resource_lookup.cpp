#include "runtime/api/resource_lookup.h"

#include <algorithm>
#include <utility>

#include "support/assert.h"

namespace jse::api {
namespace {

constexpr size_t kPlaceholderLength = 2;

bool hasFormat(std::string_view text, std::string_view message) {
  for (const char c : message) {
    if (!text.starts_with(c)) {
      return false;
    }
    text.remove_prefix(c == '%' ? kPlaceholderLength : 1);
  }
  return text.empty();
}

std::string_view takeFixedWords(std::string_view& text) {
  const std::string_view words = text.substr(0, text.find('%'));
  text.remove_prefix(words.size());
  return words;
}

// Each detail but the last is as short as it can be.
std::optional<RecognizedMessage> splitAs(const Resource& resource, std::string_view message) {
  std::string_view text = resource.text;
  std::string_view words = takeFixedWords(text);
  if (!message.starts_with(words)) {
    return std::nullopt;
  }
  message.remove_prefix(words.size());
  RecognizedMessage split{.resource = &resource};
  while (!text.empty()) {
    text.remove_prefix(kPlaceholderLength);
    words = takeFixedWords(text);
    const size_t end = text.empty() ? message.rfind(words) : message.find(words);
    if (end == std::string_view::npos) {
      return std::nullopt;
    }
    JSE_ASSERT(split.detailCount < split.details.size());
    split.details[split.detailCount++] = message.substr(0, end);
    message.remove_prefix(end + words.size());
  }
  return message.empty() ? std::optional(split) : std::nullopt;
}

// The words before the first detail count most: what follows "#error " may look like anything.
std::pair<size_t, size_t> closenessOf(const Resource& resource) {
  return {std::min(resource.text.find('%'), resource.text.size()), resource.text.size()};
}

// So "%1 or %2" does not take the system's "No such file or directory".
bool startsWithUnknownPhrase(const RecognizedMessage& message) {
  return message.resource->text.starts_with('%') && message.resource->isPhrase(0) &&
         !recognizeMessage(message.details[0]);
}

}  // namespace

const Resource* resourceWithFormat(std::string_view message) {
  const std::span<const Resource> all = allResources();
  const auto found = std::ranges::find_if(
      all, [&](const Resource& resource) { return hasFormat(resource.text, message); });
  return found != all.end() ? &*found : nullptr;
}

std::optional<RecognizedMessage> recognizeMessage(std::string_view message) {
  std::optional<RecognizedMessage> best;
  for (const Resource& resource : allResources()) {
    if (best && closenessOf(resource) <= closenessOf(*best->resource)) {
      continue;
    }
    const std::optional<RecognizedMessage> split = splitAs(resource, message);
    if (split && !startsWithUnknownPhrase(*split)) {
      best = split;
    }
  }
  return best;
}

}  // namespace jse::api
