#pragma once

// From a file's name to its content, and from source text to tokens. All of it can throw.

#include <string_view>

#include "runtime/api/byte_buffer.h"
#include "runtime/vm/source_compiler.h"

namespace jse::api {

// Tokens that are to be saved do not give away their source text, or where it was.
enum class Purpose : uint8_t { Run, Save };

struct Source {
  std::string_view text;
  std::string_view fileName = "<text>";
  const Frame* localFrame = nullptr;  // whose variables it sees, as eval code would
  bool mayInclude = true;
};

enum class FileKind : uint8_t { Source, Library };

// These two go through the host's callbacks, where it has them.
const char* findFile(Context& cx, const char* name, FileKind kind);
Source readSource(Context& cx, const char* fileName);

// The tokens last until the compiler's next use on this thread.
tokfmt::Bytes compileSource(Context& cx, const Source& source, Purpose purpose = Purpose::Run);

// With the language options that the link parameters have now.
SourceSettings& sourceSettingsOf(HostState& host);
// It copies the text. A script's definition does not replace the host's.
void addDefinition(HostState& host, const Definition& definition);

// The whole of a file. A system without files replaces file_system.cpp, which defines this.
std::string_view readFromFileSystem(Context& cx, const char* path);

[[noreturn]] void throwUnreadable(Context& cx, const char* path, const char* reason);

}  // namespace jse::api
