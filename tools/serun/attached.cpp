#include "tools/serun/attached.h"

#include <sys/auxv.h>
#include <unistd.h>

#include <bit>
#include <cstring>

#include "tools/common/attachment.h"
#include "tools/common/host.h"
#include "tools/common/input_file.h"
#include "tools/common/output.h"
#include "tools/common/script.h"

namespace jse::tools {
namespace {

// Volatile, because `sec build` changes it in the file.
constinit volatile AttachmentMarker marker;

uint64_t fromLittleEndian(uint64_t stored) {
  return std::endian::native == std::endian::little ? stored : __builtin_bswap64(stored);
}

const char* baseName(const char* path) {
  const char* slash = std::strrchr(path, '/');
  return slash != nullptr ? slash + 1 : path;
}

// The path that was given to exec().
const char* startedPath() {
  return reinterpret_cast<const char*>(getauxval(AT_EXECFN));
}

// The link is right even if the file has been replaced since, but a small system may have no /proc.
const char* executablePath() {
  constexpr const char* kLink = "/proc/self/exe";
  return access(kLink, F_OK) == 0 ? kLink : startedPath();
}

}  // namespace

bool hasAttachedTokens() {
  return marker.offset != AttachmentMarker::kNone;
}

ExitStatus runAttachedTokens(std::span<char* const> words) {
  startCommand(baseName(words.empty() ? startedPath() : words.front()));
  const InputFile program(executablePath());
  if (program.failed()) {
    return ExitStatus::BadUsage;
  }
  const tokfmt::Bytes bytes = program.bytes();
  const uint64_t offset = fromLittleEndian(marker.offset);
  const uint64_t size = fromLittleEndian(marker.size);
  if (offset > bytes.size() || size > bytes.size() - offset) {
    reportError("the attached tokens are missing: the program has been cut short or stripped");
    return ExitStatus::Refused;
  }
  return runScript(startContext({}), "the attached tokens",
                   bytes.subspan(static_cast<size_t>(offset), static_cast<size_t>(size)),
                   words.empty() ? words : words.subspan(1));
}

}  // namespace jse::tools
