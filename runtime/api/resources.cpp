// The host's words for the engine's and the compiler's messages.

#include <algorithm>

#include "runtime/api/api_call.h"
#include "runtime/api/byte_buffer.h"
#include "runtime/api/resource_lookup.h"
#include "runtime/core/properties.h"
#include "runtime/core/string_builder.h"

namespace jse::api {

struct HostWording {
  jseGetResourceFunc getResource = nullptr;
  bool isAsking = false;  // errors that the function itself causes are in the engine's words
  std::string_view outOfMemory;
};

namespace {

std::string_view wordingOf(HostState& host, const Resource& resource) {
  HostWording& wording = *host.extras().wording;
  const char* text = nullptr;
  if (wording.getResource != nullptr) {
    wording.isAsking = true;
    runCallback(host, [&] { text = wording.getResource(host.link, resource.id); });
    wording.isAsking = false;
  }
  return text != nullptr ? joinText(host.cx, {text}) : resource.text;
}

String* fillPlaceholders(Context& cx, std::string_view text, std::span<String* const> details) {
  StringBuilder out(cx);
  while (text.find('%') != std::string_view::npos) {
    const size_t percent = text.find('%');
    out.append(String::fromUtf8(cx, text.substr(0, percent)));
    const char next = percent + 1 < text.size() ? text[percent + 1] : '\0';
    const bool isDetail = next >= '1' && static_cast<size_t>(next - '1') < details.size();
    if (isDetail) {
      out.append(details[static_cast<size_t>(next - '1')]);
    } else {
      out.append(u'%');
    }
    text.remove_prefix(percent + (isDetail || next == '%' ? 2 : 1));
  }
  out.append(String::fromUtf8(cx, text));
  return out.finish();
}

String* composeMessage(Context& cx, const Resource& resource,
                       std::span<const MessageDetail> details) {
  std::array<String*, MessageDetail::kMostInMessage> texts{};
  for (size_t i = 0; i < details.size(); i++) {
    const bool isPhrase = details[i].isPhrase || resource.isPhrase(i);
    texts[i] = isPhrase ? reword(cx, details[i].text) : details[i].text;
  }
  return fillPlaceholders(cx, wordingOf(*cx.host, resource), {texts.data(), details.size()});
}

// Once memory has run out there is none to ask the host with.
void rewordOutOfMemory(Context& cx, HostWording& wording) {
  // It is printed from a buffer of a fixed size.
  constexpr size_t kLongestSummary = 512;
  String* message = reword(cx, cx.atoms.internStatic(cx, "Out of memory"));
  const std::string_view summary = joinText(cx, {"RangeError: ", message->toUtf8(cx)});
  wording.outOfMemory = summary.size() <= kLongestSummary ? summary : "";
  defineProperty(cx, cx.outOfMemoryError, names::message(),
                 PropertyDescriptor::data(message, kHiddenAttributes), OnFailure::ReturnFalse);
}

HostWording* wordingIn(Context& cx) {
  return cx.host != nullptr ? cx.host->extras().wording : nullptr;
}

}  // namespace
}  // namespace jse::api

using namespace jse;
using namespace jse::api;

bool jse::hostRewords(Context& cx) {
  const HostWording* wording = wordingIn(cx);
  return wording != nullptr && wording->getResource != nullptr && !wording->isAsking;
}

String* jse::reword(Context& cx, std::string_view message, std::span<const MessageDetail> details) {
  // That is how one from the compiler or from a token file is thrown.
  if (message == "%" && details.size() == 1) {
    return reword(cx, details[0].text);
  }
  const Resource* resource = resourceWithFormat(message);
  return resource != nullptr ? composeMessage(cx, *resource, details) : nullptr;
}

String* jse::reword(Context& cx, String* message) {
  const auto recognized = recognizeMessage(message->toUtf8(cx, String::Surrogates::Keep));
  if (!recognized) {
    return message;
  }
  std::array<MessageDetail, MessageDetail::kMostInMessage> details{};
  for (size_t i = 0; i < recognized->detailCount; i++) {
    details[i].text = String::fromUtf8(cx, recognized->details[i]);
  }
  return composeMessage(cx, *recognized->resource, {details.data(), recognized->detailCount});
}

std::string_view jse::rewordedOutOfMemory(Context& cx) {
  const HostWording* wording = wordingIn(cx);
  return wording != nullptr ? wording->outOfMemory : "";
}

jsebool jseSetResourceFunc(jseContext jsecontext, jseGetResourceFunc getResource) {
  const ApiCall call(jsecontext, __func__);
  if (!call.require(options::kResources, "it needs JSE_RESOURCES") || !options::kResources) {
    return False;
  }
  HostWording*& wording = call.host().extras().wording;
  return call.require(wording == nullptr || !wording->isAsking,
                      "the resource function is running") &&
         call.run([&] {
           if (wording == nullptr) {
             wording = call.cx().heap.make<HostWording>();
           }
           wording->getResource = getResource;
           rewordOutOfMemory(call.cx(), *wording);
         });
}

uint jseNextResourceId(uint id) {
  const std::span<const Resource> all = allResources();
  const auto next = std::ranges::upper_bound(all, id, {}, &Resource::id);
  return next != all.end() ? next->id : 0;
}

const jsechar* jseGetResourceText(uint id) {
  const std::span<const Resource> all = allResources();
  const auto found = std::ranges::lower_bound(all, id, {}, &Resource::id);
  return found != all.end() && found->id == id ? found->text.data() : nullptr;
}
