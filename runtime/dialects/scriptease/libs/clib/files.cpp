// Opening, closing and locking files, their positions and their indicators.

#include <fcntl.h>
#include <sys/file.h>

#include <algorithm>

#include "runtime/dialects/scriptease/libs/clib/arguments.h"
#include "runtime/dialects/scriptease/libs/clib/stream.h"
#include "runtime/dialects/scriptease/libs/clib/tables.h"

namespace jse::libs::clib {
namespace {

Value statusOf(bool isDone) {
  return Value::int32(isDone ? 0 : EOF);
}

// C's library gets only a mode that was put together here. Child processes do not get the file.
FILE* openFile(const char* path, std::string_view mode) {
  if (mode.empty() || mode.find_first_of("rwa") != 0 ||
      mode.find_first_not_of("bt+x", 1) != std::string_view::npos) {
    errno = EINVAL;
    return nullptr;
  }
  std::array<char, 5> checked = {mode[0], 'e'};
  size_t length = 2;
  for (const char flag : {'+', 'x'}) {
    if (mode.find(flag) != std::string_view::npos) {
      checked[length++] = flag;
    }
  }
  return std::fopen(path, checked.data());
}

// In the place of whatever the stream was.
Value openAs(Context& cx, Stream& stream, const char* path, const char* mode) {
  prepareToOpenFiles(cx);
  stream.name = String::fromUtf8(cx, path);
  if (stream.kind != Stream::Kind::Closed) {
    stream.close(cx);
  }
  return stream.attach(cx, openFile(path, mode)) ? Value(stream.handle) : Value::null();
}

Value openNamed(Context& cx, const Arguments& args) {
  const char* path = systemText(cx, args[0]);
  const char* mode = systemText(cx, args[1]);
  return openAs(cx, Stream::make(cx), path, mode);
}

// A standard stream may be reopened even after it has been closed.
Value reopen(Context& cx, const Arguments& args) {
  const char* path = systemText(cx, args[0]);
  const char* mode = systemText(cx, args[1]);
  Stream* stream = findStream(cx, args[2]);
  return openAs(cx, stream != nullptr ? *stream : streamArgument(cx, args, 2), path, mode);
}

Value openTemporary(Context& cx, const Arguments& /*args*/) {
  prepareToOpenFiles(cx);
  Stream& stream = Stream::make(cx);
  if (!stream.attach(cx, std::tmpfile())) {
    return Value::null();
  }
  fcntl(fileno(stream.file), F_SETFD, FD_CLOEXEC);
  return stream.handle;
}

Value closeFile(Context& cx, const Arguments& args) {
  return statusOf(streamArgument(cx, args, 0).close(cx));
}

Value flush(Context& cx, const Arguments& args) {
  return statusOf(args[0].isNullish() ? flushAllStreams(cx)
                                      : streamArgument(cx, args, 0).flush(cx));
}

int64_t offsetArgument(Context& cx, const Arguments& args, uint32_t index) {
  return static_cast<int64_t>(std::clamp(toInteger(cx, args[index]), -0x1p62, 0x1p62));
}

// (file, offset [, origin])
Value seek(Context& cx, const Arguments& args) {
  const int64_t offset = offsetArgument(cx, args, 1);
  const int origin = args[2].isUndefined() ? SEEK_SET : toInt32(cx, args[2]);
  return statusOf(streamArgument(cx, args, 0).seek(cx, offset, origin));
}

Value setPosition(Context& cx, const Arguments& args) {
  if (!args[1].isNumber()) {
    ecma::throwWrongValue(cx, args, "a position from fgetpos", args[1]);
  }
  return statusOf(streamArgument(cx, args, 0).seek(cx, offsetArgument(cx, args, 1), SEEK_SET));
}

Value tell(Context& cx, const Arguments& args) {
  return Value::number(static_cast<double>(streamArgument(cx, args, 0).position(cx)));
}

Value getPosition(Context& cx, const Arguments& args) {
  const Value position = tell(cx, args);
  if (position.asNumber() >= 0 && !assign(cx, args[1], position)) {
    throwNotVariable(cx, args, args[1]);
  }
  return statusOf(position.asNumber() >= 0);
}

Value clearIndicators(Context& cx, const Arguments& args) {
  Stream& stream = streamArgument(cx, args, 0);
  stream.isAtEnd = false;
  stream.error = 0;
  return Value::undefined();
}

Value seekStart(Context& cx, const Arguments& args) {
  streamArgument(cx, args, 0).seek(cx, 0, SEEK_SET);
  return clearIndicators(cx, args);
}

Value isAtEnd(Context& cx, const Arguments& args) {
  return Value::int32(streamArgument(cx, args, 0).isAtEnd ? 1 : 0);
}

Value errorOf(Context& cx, const Arguments& args) {
  return Value::int32(streamArgument(cx, args, 0).error);
}

// A file that is locked by its name stays open until it is unlocked. Null if it cannot be opened.
Stream* streamForLock(Context& cx, const char* path) {
  String* name = String::fromUtf8(cx, path);
  for (Stream* each = state(cx).latestOpenFile; each != nullptr; each = each->earlierOpenFile) {
    if (each->isOnlyForLock && each->name->equals(cx, name)) {
      return each;
    }
  }
  Stream& stream = Stream::make(cx);
  stream.isOnlyForLock = true;
  return openAs(cx, stream, path, "r").isNull() ? nullptr : &stream;
}

// (file or name, operation)
Value lock(Context& cx, const Arguments& args) {
  const int operation = toInt32(cx, args[1]);
  Stream* stream = args[0].isString() ? streamForLock(cx, systemText(cx, args[0]))
                                      : &streamArgument(cx, args, 0);
  if (stream == nullptr || !stream->flush(cx)) {
    return statusOf(false);
  }
  const int descriptor = stream->kind == Stream::Kind::File ? fileno(stream->file) : -1;
  const int result = noteFailure(cx, flock(descriptor, operation));
  if (stream->isOnlyForLock && (result != 0 || (operation & LOCK_UN) != 0)) {
    stream->close(cx);
  }
  return Value::int32(result);
}

constexpr std::array kAllFilesFunctions = {
    insecure("fopen", openNamed, 2),
    insecure("freopen", reopen, 3),
    insecure("tmpfile", openTemporary, 0),
    insecure("fclose", closeFile, 1),
    insecure("fflush", flush, 0),
    insecure("fseek", seek, 2),
    insecure("fsetpos", setPosition, 2),
    insecure("ftell", tell, 1),
    insecure("fgetpos", getPosition, 2).byReference(1),
    insecure("rewind", seekStart, 1),
    insecure("clearerr", clearIndicators, 1),
    insecure("feof", isAtEnd, 1),
    insecure("ferror", errorOf, 1),
    insecure("flock", lock, 2),
};
constexpr auto kFilesFunctions = builtIn("CLIB", kAllFilesFunctions);

}  // namespace

Functions fileFunctions() {
  return kFilesFunctions.span();
}

}  // namespace jse::libs::clib
