// The API's calls that need the compiler.

#include <algorithm>

#include "compat/wml/api/guarded.h"
#include "compat/wml/compiler/compiler.h"

using namespace jse::wml;

namespace {

size_t lineAt(std::string_view source, size_t offset) {
  size_t line = 1;
  for (size_t i = 0; i < offset; i++) {
    line +=
        source[i] == '\n' || (source[i] == '\r' && !source.substr(i).starts_with("\r\n")) ? 1 : 0;
  }
  return line;
}

std::vector<uint8_t> compileNamed(const char* filename, std::string_view source) {
  constexpr std::string_view kByteOrderMark = "\xEF\xBB\xBF";
  source.remove_prefix(source.starts_with(kByteOrderMark) ? kByteOrderMark.size() : 0);
  try {
    return compile(source);
  } catch (Failure& failure) {
    failure.message.append(" (").append(filename != nullptr ? filename : "script").append(":");
    failure.message.append(std::to_string(lineAt(source, failure.offset))).append(")");
    throw;
  }
}

}  // namespace

ubyte* wsCompile(const char* filename, const wschar* buf, size_t* size) {
  return wsCompileIn(nullptr, filename, buf, size);
}

ubyte* wsCompileIn(wsContext wsc, const char* filename, const wschar* buf, size_t* size) {
  wsContextHandle standIn;
  ubyte* bytes = nullptr;
  size_t count = 0;
  guarded(wsc != nullptr ? wsc : &standIn, [&] {
    const std::vector<uint8_t> unit = compileNamed(filename, buf != nullptr ? buf : "");
    bytes = new ubyte[unit.size()];
    count = std::ranges::copy(unit, bytes).out - bytes;
  });
  if (size != nullptr) {
    *size = count;
  }
  return bytes;
}

void wsFreeBytecodes(ubyte* buf, size_t /*size*/) {
  delete[] buf;
}
