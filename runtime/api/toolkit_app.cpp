// The callbacks that a host may use as they are. Kept apart because they need the C library's
// files.

#include <array>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <initializer_list>

#include "runtime/api/api_error.h"
#include "seall.h"

namespace {

bool isReadable(const char* path) {
  std::FILE* file = std::fopen(path, "rb");
  if (file == nullptr) {
    return false;
  }
  // A folder opens too.
  const bool canRead = std::fgetc(file) != EOF || std::ferror(file) == 0;
  std::fclose(file);
  return canRead;
}

// The callback has no way to fail, and the part that was read must not run as if it were all.
constexpr auto kNoMemory = std::to_array("#error out of memory while reading this line");

bool readLine(std::FILE* file, char*& line) {
  constexpr size_t kStep = 256;
  if (line == kNoMemory.data()) {
    return false;
  }
  size_t length = 0;
  while (auto* grown = static_cast<char*>(std::realloc(line, length + kStep))) {
    line = grown;
    if (std::fgets(line + length, kStep, file) == nullptr) {
      line[length] = '\0';
      return length != 0;
    }
    length += std::strlen(line + length);
    if (length != 0 && line[length - 1] == '\n') {
      return true;
    }
  }
  std::free(line);
  line = const_cast<char*>(kNoMemory.data());
  return true;
}

}  // namespace

void ToolkitAppPrintError(jseContext /*jsecontext*/, const jsechar* errorString) {
  if (errorString == nullptr) {
    jse::api::setApiError(__func__, "the text is NULL");
    return;
  }
  std::fprintf(stderr, "%s\n", errorString);
}

jsebool ToolkitAppFileSearch(jseContext /*jsecontext*/, const jsechar* fileSpec,
                             jsechar* filePathResults, uint filePathLen, jsebool findLink) {
  if (fileSpec == nullptr || filePathResults == nullptr) {
    jse::api::setApiError(__func__, "the name or the buffer is NULL");
    return False;
  }
  for (const char* extension : {"", ".jse", ".jsh"}) {
    const int length = std::snprintf(filePathResults, filePathLen, "%s%s", fileSpec, extension);
    // The engine has its own search for a library.
    if (length >= 0 && static_cast<uint>(length) < filePathLen &&
        (findLink != False || isReadable(filePathResults))) {
      return True;
    }
  }
  return False;
}

jsebool ToolkitAppGetSourceFunc(jseContext /*jsecontext*/, jseToolkitAppSource* source,
                                jseToolkitAppSourceFlags flag) {
  if (source == nullptr ||
      (flag == jseNewOpen ? source->name == nullptr : source->userdata == nullptr)) {
    jse::api::setApiError(__func__, "the source is NULL, has no name, or is not open");
    return False;
  }
  if (flag == jseNewOpen) {
    source->code = nullptr;
    source->userdata = std::fopen(source->name, "rb");
    return source->userdata != nullptr;
  }
  auto* file = static_cast<std::FILE*>(source->userdata);
  if (flag == jseGetNext) {
    return readLine(file, source->code);
  }
  if (source->code != kNoMemory.data()) {
    std::free(source->code);
  }
  std::fclose(file);
  source->code = nullptr;
  source->userdata = nullptr;
  return True;
}
