// SElib.directory.

// Without it, a 32-bit system refuses to tell of a file whose size or number is large.
#define _FILE_OFFSET_BITS 64

#include <dirent.h>
#include <fnmatch.h>
#include <sys/stat.h>

#include <algorithm>
#include <cstring>

#include "runtime/api/byte_buffer.h"
#include "runtime/core/array.h"
#include "runtime/core/conversions.h"
#include "runtime/core/properties.h"
#include "runtime/core/unwinding.h"
#include "runtime/dialects/scriptease/libs/selib/parts.h"
#include "support/c_locale.h"

namespace jse::libs {
namespace {

// With the numbers that DOS gave them. No file here has the last two.
enum class FileAttribute : uint8_t {
  ReadOnly = 0x01,
  Hidden = 0x02,
  Subdirectory = 0x10,
  System = 0x04,
  Archive = 0x20,
};
using FileAttributes = Flags<FileAttribute>;
using enum FileAttribute;

struct Search {
  const char* pattern = "*";
  bool descends = false;
  FileAttributes allowed = {ReadOnly, Subdirectory, Archive};
  FileAttributes required{};
  Array* found = nullptr;
};

// In the order of their bytes. A folder that cannot be read has none.
HeapVector<const char*> namesIn(Context& cx, const char* folder) {
  HeapVector<const char*> names;
  DIR* stream = opendir(*folder != '\0' ? folder : ".");
  if (stream == nullptr) {
    return names;
  }
  const auto readAll = [&] {
    while (const dirent* entry = readdir(stream)) {
      if (const std::string_view name = entry->d_name; name != "." && name != "..") {
        const char* copy = api::joinText(cx, {name}).data();
        names.push(cx.heap, copy);
      }
    }
  };
  tryFinally(cx, readAll, [&] { closedir(stream); });
  std::ranges::sort(names, {}, [](const char* name) { return std::string_view(name); });
  return names;
}

FileAttributes attributesOf(std::string_view name, const struct stat& status) {
  FileAttributes attributes;
  attributes.set(ReadOnly, (status.st_mode & (S_IWUSR | S_IWGRP | S_IWOTH)) == 0);
  attributes.set(Hidden, name.starts_with('.'));
  attributes.set(Subdirectory, S_ISDIR(status.st_mode));
  return attributes;
}

bool matches(const Search& search, const char* name, FileAttributes attributes) {
  FileAttributes unwanted = attributes;
  unwanted.remove(search.allowed);
  unwanted.remove(search.required);
  FileAttributes missing = search.required;
  missing.remove(attributes);
  missing.remove({System, Archive});
  return unwanted.empty() && missing.empty() &&
         (std::strcmp(name, search.pattern) == 0 ||
          inCLocale([&] { return fnmatch(search.pattern, name, FNM_NOESCAPE); }) == 0);
}

Object* describe(Context& cx, std::string_view path, FileAttributes attributes,
                 const struct stat& status) {
  Object* file = Object::make(cx);
  defineValue(cx, file, names::name(), String::fromUtf8(cx, path));
  const auto add = [&](const char* name, auto number) {
    defineValue(cx, file, cx.atoms.internStatic(cx, name),
                Value::number(static_cast<double>(number)));
  };
  add("attrib", attributes.bits());
  add("size", status.st_size);
  add("access", status.st_atime);
  add("write", status.st_mtime);
  add("create", status.st_ctime);
  return file;
}

// `folder` is empty or ends in a slash. No link is followed into a folder, so this ends.
void searchIn(Context& cx, const Search& search, const char* folder) {
  cx.checkNativeStack();
  for (const char* name : namesIn(cx, folder)) {
    cx.checkInterrupt();
    const char* path = api::joinText(cx, {folder, name}).data();
    struct stat own{};
    if (lstat(path, &own) != 0) {
      continue;
    }
    struct stat target{};
    const struct stat& status = S_ISLNK(own.st_mode) && stat(path, &target) == 0 ? target : own;
    const FileAttributes attributes = attributesOf(name, status);
    if (matches(search, name, attributes)) {
      search.found->push(cx, describe(cx, path, attributes, status));
    }
    if (search.descends && S_ISDIR(own.st_mode) &&
        (!attributes.has(Hidden) || search.allowed.has(Hidden))) {
      const char* subfolder = api::joinText(cx, {path, "/"}).data();
      searchIn(cx, search, subfolder);
    }
  }
}

FileAttributes toAttributes(Context& cx, Value value) {
  constexpr FileAttributes kAll = {ReadOnly, Hidden, Subdirectory, System, Archive};
  return static_cast<FileAttribute>(toUint32(cx, value) & kAll.bits());
}

Value directory(Context& cx, const Arguments& args) {
  const std::string_view spec = args[0].isNullish() ? "" : systemText(cx, args[0]);
  Search search{.descends = toBoolean(args[1]), .required = toAttributes(cx, args[3])};
  if (!args[2].isUndefined()) {
    search.allowed = toAttributes(cx, args[2]);
  }
  const size_t folderLength = spec.rfind('/') + 1;
  const std::string_view last(spec.begin() + folderLength, spec.end());
  const char* folder = api::joinText(cx, {std::string_view(spec.begin(), last.begin())}).data();
  if (last == "." || last == "..") {
    folder = api::joinText(cx, {spec, "/"}).data();
  } else if (!last.empty() && last != "*.*") {
    search.pattern = last.data();
  }
  search.found = Array::make(cx);
  searchIn(cx, search, folder);
  return search.found->length() != 0 ? search.found : Value::null();
}

constexpr auto kDirectoryFunctions =
    builtIn("SELIB", std::array{insecure("directory", directory, 0)});

constexpr auto kDirectoryConstants = std::to_array<NamedNumber>({
    {"FATTR_NORMAL", 0},
    {"FATTR_RDONLY", static_cast<double>(ReadOnly)},
    {"FATTR_HIDDEN", static_cast<double>(Hidden)},
    {"FATTR_SYSTEM", static_cast<double>(System)},
    {"FATTR_SUBDIR", static_cast<double>(Subdirectory)},
    {"FATTR_ARCHIVE", static_cast<double>(Archive)},
});

}  // namespace

void addDirectory(Context& cx, Object* global, const Selection& chosen) {
  if (addToLibrary(cx, global, "SElib", kDirectoryFunctions.span(), chosen)) {
    addConstants(cx, global, kDirectoryConstants);
  }
}

}  // namespace jse::libs
