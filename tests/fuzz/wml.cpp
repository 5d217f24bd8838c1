#include "tests/fuzz/wml.h"

#include <cstdio>
#include <cstdlib>
#include <string>

#include "compat/wml/compiler/compiler.h"
#include "wmlscript.h"

namespace jse::fuzz {
namespace {

constexpr uint32 kInstructionsToRun = 2000;
constexpr size_t kMemoryLimit = size_t{1} << 18;

wsbool ignoreError(wsContext /*context*/, char* /*message*/) {
  return True;
}

// Gives whether it has passed the verifier. It can reach no file, but can call itself by URL.
bool loadAndRun(const std::string& bytecode) {
  wsContext context = wsNewContext();
  wsSetSchemes(context, 0);
  wsSetErrorHandler(context, ignoreError);
  wsSetContinueHandler(
      context, [](wsContext /*context*/) -> wsbool { return False; }, kInstructionsToRun, nullptr);
  wsSetMemoryLimit(context, kMemoryLimit);
  wsSetBaseURL(context, "store://host/folder/");
  wsAddResource(context, "self", reinterpret_cast<const ubyte*>(bytecode.data()), bytecode.size(),
                nullptr);
  script loaded = wsLoadScript(context, "self");
  wsDestroyValue(context, wsInterpScript(context, loaded, "#main()"));
  wsDeleteContext(context);
  return loaded != nullptr;
}

}  // namespace

void fuzzWmlSource(std::string_view input) {
  try {
    const std::vector<uint8_t> bytecode = wml::compile(input);
    if (!loadAndRun({bytecode.begin(), bytecode.end()})) {
      std::fputs("the compiler's bytecode was refused\n", stderr);
      std::abort();
    }
  } catch (const wml::Failure& failure) {
    if (failure.offset > input.size()) {
      std::abort();
    }
  }
}

// It is also tried with the size in its header mended, or few inputs would get further.
void fuzzWmlBytecode(std::string_view input) {
  if (loadAndRun(std::string(input)) || input.size() < 3) {
    return;
  }
  const std::string_view body = input.substr((input[1] & 0x80) != 0 ? 3 : 2);
  const std::string header = {input[0], static_cast<char>(0x80 | body.size() >> 7),
                              static_cast<char>(body.size() & 0x7F)};
  loadAndRun(header + std::string(body));
}

}  // namespace jse::fuzz
