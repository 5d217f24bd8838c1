// Contexts whose link parameters are wide, and the API error.

#include <algorithm>
#include <bit>

#include "runtime/api/api_call.h"
#include "runtime/api/wide/transcoding.h"

using namespace jse::api;
using namespace jse::api::wide;

namespace {

static_assert(offsetof(jseExternalLinkParametersW, securityVariable) ==
              offsetof(jseExternalLinkParameters, securityVariable));

// Only their bytes: see callbacks.h.
jseExternalLinkParameters storedForm(const jseExternalLinkParametersW* parameters) {
  return std::bit_cast<jseExternalLinkParameters>(
      parameters != nullptr ? *parameters : jseExternalLinkParametersW{});
}

jseContext withWideParameters(jseContext context) {
  if (context != nullptr) {
    ApiCall::liveLink(context)->host->hasWideParameters = true;
  }
  return context;
}

}  // namespace

jseContext jseInitializeExternalLinkW(void* linkData, const jseExternalLinkParametersW* linkParms,
                                      const jsewchar* globalVarName, const char* accessKey) {
  const Transcoded name(globalVarName);
  if (!name.isReady("jseInitializeExternalLink")) {
    return nullptr;
  }
  const jseExternalLinkParameters parameters = storedForm(linkParms);
  return withWideParameters(
      jseInitializeExternalLink(linkData, &parameters, name.get(), accessKey));
}

jseContext jseInitializeExternalLinkInBlockW(void* block, size_t size, void* linkData,
                                             const jseExternalLinkParametersW* linkParms,
                                             const jsewchar* globalVarName) {
  const Transcoded name(globalVarName);
  if (!name.isReady("jseInitializeExternalLinkInBlock")) {
    return nullptr;
  }
  const jseExternalLinkParameters parameters = storedForm(linkParms);
  return withWideParameters(
      jseInitializeExternalLinkInBlock(block, size, linkData, &parameters, name.get()));
}

jseExternalLinkParametersW* jseGetExternalLinkParametersW(jseContext jsecontext) {
  const ApiCall call(jsecontext, "jseGetExternalLinkParameters");
  if (!call.isValid() ||
      !call.require(call.host().hasWideParameters, "the context was made without JSE_UNICODE")) {
    return nullptr;
  }
  return reinterpret_cast<jseExternalLinkParametersW*>(&call.host().parameters);
}

const jsewchar* jseGetLastApiErrorW() {
  static thread_local std::array<char16_t, 128> text;
  const std::string_view narrow = jseGetLastApiError();
  const size_t length = std::min(narrow.size(), text.size() - 1);
  transcodeInto<char>({narrow.begin(), narrow.begin() + length}, text.data(), text.size());
  return text.data();
}
