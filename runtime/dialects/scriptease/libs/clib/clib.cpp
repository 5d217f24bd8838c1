// Puts the Clib object and its constants together.

#include <sys/file.h>

#include <cstdlib>

#include "runtime/core/properties.h"
#include "runtime/dialects/scriptease/libs/clib/stream.h"
#include "runtime/dialects/scriptease/libs/clib/tables.h"
#include "runtime/dialects/scriptease/libs/data_layout.h"
#include "runtime/dialects/scriptease/libs/library_parts.h"

namespace jse::libs {
namespace {

using namespace clib;

constexpr auto kConstants = std::to_array<NamedNumber>({
    {"EOF", EOF},
    {"SEEK_SET", SEEK_SET},
    {"SEEK_CUR", SEEK_CUR},
    {"SEEK_END", SEEK_END},
    {"LOCK_SH", LOCK_SH},
    {"LOCK_EX", LOCK_EX},
    {"LOCK_NB", LOCK_NB},
    {"LOCK_UN", LOCK_UN},
    {"EXIT_SUCCESS", EXIT_SUCCESS},
    {"EXIT_FAILURE", EXIT_FAILURE},
    {"RAND_MAX", kLargestRandom},
    {"CLOCKS_PER_SEC", kClocksPerSecond},
    {"CLK_TCK", kClocksPerSecond},
    {"P_SWAP", jseSpawnWait},
});

constexpr auto kErrorNumbers = std::to_array<NamedNumber>({
    {"E2BIG", E2BIG},
    {"EACCES", EACCES},
    {"EAGAIN", EAGAIN},
    {"EBADF", EBADF},
    {"EBUSY", EBUSY},
    {"ECHILD", ECHILD},
    {"EDEADLK", EDEADLK},
    {"EDOM", EDOM},
    {"EEXIST", EEXIST},
    {"EFAULT", EFAULT},
    {"EFBIG", EFBIG},
    {"EINTR", EINTR},
    {"EINVAL", EINVAL},
    {"EIO", EIO},
    {"EISDIR", EISDIR},
    {"ELOOP", ELOOP},
    {"EMFILE", EMFILE},
    {"EMLINK", EMLINK},
    {"ENAMETOOLONG", ENAMETOOLONG},
    {"ENFILE", ENFILE},
    {"ENODEV", ENODEV},
    {"ENOENT", ENOENT},
    {"ENOEXEC", ENOEXEC},
    {"ENOMEM", ENOMEM},
    {"ENOSPC", ENOSPC},
    {"ENOSYS", ENOSYS},
    {"ENOTDIR", ENOTDIR},
    {"ENOTEMPTY", ENOTEMPTY},
    {"ENOTTY", ENOTTY},
    {"ENXIO", ENXIO},
    {"EOVERFLOW", EOVERFLOW},
    {"EPERM", EPERM},
    {"EPIPE", EPIPE},
    {"ERANGE", ERANGE},
    {"EROFS", EROFS},
    {"ESPIPE", ESPIPE},
    {"ESRCH", ESRCH},
    {"EWOULDBLOCK", EWOULDBLOCK},
    {"EXDEV", EXDEV},
});

void addStream(Context& cx, Object* global, const char* name, Standard which) {
  const PropertyKey key = cx.atoms.internStatic(cx, name);
  if (!getOwnProperty(cx, global, key)) {
    defineValue(cx, global, key, standardStream(cx, which).handle, kHiddenAttributes);
  }
}

}  // namespace

void installClib(Context& cx, Object* global, const Selection& chosen) {
  const std::array parts = {
      argumentListFunctions(), binaryFunctions(),    characterFunctions(), environmentFunctions(),
      errorFunctions(),        executionFunctions(), fileFunctions(),      fileSystemFunctions(),
      formattedFunctions(),    mathFunctions(),      memoryFunctions(),    numberFunctions(),
      sortingFunctions(),      stringFunctions(),    textFunctions(),      timeFunctions(),
  };
  bool hasAny = false;
  for (const Functions part : parts) {
    hasAny |= addToLibrary(cx, global, "Clib", part, chosen);
  }
  if (isBuiltIn("CLIB", "errno") && chosen.has("Clib.errno")) {
    addErrorNumber(cx, libraryObject(cx, global, "Clib"));
  } else if (!hasAny) {
    return;
  }
  if ((isBuiltIn("CLIB", "fread") && chosen.has("Clib.fread")) ||
      (isBuiltIn("CLIB", "fwrite") && chosen.has("Clib.fwrite"))) {
    addDataTypes(cx, global);
  }
  addConstants(cx, global, kConstants);
  addConstants(cx, global, kErrorNumbers);
  addStream(cx, global, "stdin", Standard::Input);
  addStream(cx, global, "stdout", Standard::Output);
  addStream(cx, global, "stderr", Standard::Error);
}

}  // namespace jse::libs
