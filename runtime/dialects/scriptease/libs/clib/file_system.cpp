// Files and directories by their names.

#include <sys/stat.h>
#include <unistd.h>

#include <cinttypes>
#include <climits>
#include <cstdio>
#include <cstdlib>

#include "runtime/dialects/scriptease/libs/clib/arguments.h"
#include "runtime/dialects/scriptease/libs/clib/encoding.h"
#include "runtime/dialects/scriptease/libs/clib/state.h"
#include "runtime/dialects/scriptease/libs/clib/tables.h"
#include "runtime/platform/platform.h"

namespace jse::libs::clib {
namespace {

Value removeFile(Context& cx, const Arguments& args) {
  return Value::int32(noteFailure(cx, std::remove(systemText(cx, args[0]))));
}

Value renameFile(Context& cx, const Arguments& args) {
  const char* from = systemText(cx, args[0]);
  const char* to = systemText(cx, args[1]);
  return Value::int32(noteFailure(cx, std::rename(from, to)));
}

Value makeDirectory(Context& cx, const Arguments& args) {
  return Value::int32(noteFailure(cx, mkdir(systemText(cx, args[0]), 0777)));
}

Value removeDirectory(Context& cx, const Arguments& args) {
  return Value::int32(noteFailure(cx, rmdir(systemText(cx, args[0]))));
}

Value changeDirectory(Context& cx, const Arguments& args) {
  return Value::int32(noteFailure(cx, chdir(systemText(cx, args[0]))));
}

Value currentDirectory(Context& cx, const Arguments& /*args*/) {
  std::array<char, PATH_MAX> path{};
  if (getcwd(path.data(), path.size()) == nullptr) {
    noteFailure(cx, -1);
    return Value::null();
  }
  return decodeText(cx, path.data());
}

// ([&name])
Value temporaryName(Context& cx, const Arguments& args) {
  const char* chosen = std::getenv("TMPDIR");
  String* folder = decodeText(cx, chosen != nullptr && *chosen != '\0' ? chosen : "/tmp");
  String* path = nullptr;
  struct stat existing{};
  do {
    std::array<char, 48> name{};
    std::snprintf(name.data(), name.size(), "/se%x-%016" PRIx64 "-%" PRIu32,
                  static_cast<unsigned>(getpid()), platform::randomSeed(),
                  state(cx).temporaryNameCount++);
    path = String::concat(cx, folder, String::make(cx, name.data()));
  } while (lstat(systemText(cx, path), &existing) == 0);
  assignText(cx, args[0], path);
  return path;
}

constexpr std::array kAllFileSystemFunctions = {
    insecure("remove", removeFile, 1),
    insecure("rename", renameFile, 2),
    insecure("mkdir", makeDirectory, 1),
    insecure("rmdir", removeDirectory, 1),
    insecure("chdir", changeDirectory, 1),
    insecure("getcwd", currentDirectory, 0),
    insecure("tmpnam", temporaryName, 0).byReference(0),
};
constexpr auto kFileSystemFunctions = builtIn("CLIB", kAllFileSystemFunctions);

}  // namespace

Functions fileSystemFunctions() {
  return kFileSystemFunctions.span();
}

}  // namespace jse::libs::clib
