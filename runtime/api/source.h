#pragma once

// From a file's name to its content, and from source text to tokens. All of it can throw.

#include <string_view>

#include "runtime/api/byte_buffer.h"
#include "tokfmt/bytes.h"

namespace jse::api {

// Throws an EvalError if there is none.
void requireCompiler(Context& cx);

// Tokens that are to be saved do not give their source text away.
enum class Purpose : uint8_t { Run, Save };

struct Source {
  std::string_view text;
  std::string_view fileName = "<text>";
};

// Through the host's callbacks, where it has them.
Source readSource(Context& cx, const char* fileName);

// The tokens last until the compiler's next use on this thread.
tokfmt::Bytes compileSource(Context& cx, const Source& source, Purpose purpose = Purpose::Run);

// The whole of a file. A system without files replaces file_system.cpp, which defines this.
std::string_view readFromFileSystem(Context& cx, const char* path);

[[noreturn]] void throwUnreadable(Context& cx, const char* path, const char* reason);

}  // namespace jse::api
