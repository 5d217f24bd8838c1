// SElib.fullpath and splitFilename.

// Without it, a 32-bit system refuses to tell of a file whose size or number is large.
#define _FILE_OFFSET_BITS 64

#include <sys/stat.h>

#include <algorithm>
#include <climits>
#include <cstdlib>
#include <cstring>

#include "runtime/api/byte_buffer.h"
#include "runtime/core/conversions.h"
#include "runtime/core/properties.h"
#include "runtime/dialects/scriptease/libs/selib/parts.h"

namespace jse::libs {
namespace {

// Without links; or as it is, if there is no such file. Nothing for a link that leads nowhere.
std::optional<std::string_view> resolve(Context& cx, const char* path) {
  std::array<char, PATH_MAX> resolved;
  if (realpath(path, resolved.data()) != nullptr) {
    return api::joinText(cx, {resolved.data()});
  }
  struct stat status{};
  const bool isValid =
      *path == '/' && std::strlen(path) < resolved.size() && lstat(path, &status) != 0;
  return isValid ? std::optional<std::string_view>(path) : std::nullopt;
}

// Security guards compare the result with a folder's name, so it says where the file really is.
Value fullpath(Context& cx, const Arguments& args) {
  std::string_view rest = systemText(cx, args[0]);
  std::optional<std::string_view> path;
  if (!rest.empty()) {
    path = resolve(cx, rest.starts_with('/') ? "/" : ".");
  }
  while (path && !rest.empty()) {
    const std::string_view step(rest.begin(), std::ranges::find(rest, '/'));
    rest.remove_prefix(std::min(step.size() + 1, rest.size()));
    if (step == "..") {
      path->remove_suffix(path->size() - std::max<size_t>(path->rfind('/'), 1));
    } else if (!step.empty() && step != ".") {
      const char* longer = api::joinText(cx, {*path, *path == "/" ? "" : "/", step}).data();
      path = resolve(cx, longer);
    }
  }
  return path ? String::fromUtf8(cx, *path) : Value::null();
}

Value splitFilename(Context& cx, const Arguments& args) {
  String* path = toString(cx, args[0]);
  const TextView text = path->view(cx);
  uint32_t nameStart = text.length();
  while (nameStart > 0 && text[nameStart - 1] != '/') {
    nameStart--;
  }
  // The dots that a name starts with begin no extension.
  uint32_t extensionStart = text.length();
  bool hasRoot = false;
  for (uint32_t i = nameStart; i < text.length(); i++) {
    extensionStart = hasRoot && text[i] == '.' ? i : extensionStart;
    hasRoot = hasRoot || text[i] != '.';
  }
  Object* parts = Object::make(cx);
  const auto add = [&](const char* name, uint32_t begin, uint32_t end) {
    defineValue(cx, parts, cx.atoms.internStatic(cx, name), path->slice(cx, begin, end));
  };
  add("dir", 0, nameStart);
  add("name", nameStart, extensionStart);
  add("ext", extensionStart, text.length());
  return parts;
}

constexpr auto kPathsFunctions = builtIn("SELIB", std::array{
                                                      insecure("fullpath", fullpath, 1),
                                                      secure("splitFilename", splitFilename, 1),
                                                  });

}  // namespace

void addPaths(Context& cx, Object* global, const Selection& chosen) {
  addToLibrary(cx, global, "SElib", kPathsFunctions.span(), chosen);
}

}  // namespace jse::libs
