#include "runtime/dialects/scriptease/libs/clib/stream.h"

#include "runtime/dialects/scriptease/libs/clib/console.h"
#include "runtime/dialects/scriptease/libs/clib/encoding.h"
#include "runtime/ecma/argument_checks.h"

namespace jse::libs::clib {
namespace {

// The script can no longer be told of data that was not written, so the host is.
void closeAllFiles(Context& cx) {
  while (Stream* stream = state(cx).latestOpenFile) {
    const auto close = [&] {
      if (!stream->close(cx)) {
        throwError(cx, ErrorType::Error, "Cannot finish writing %: %",
                   {stream->name != nullptr ? stream->name : String::make(cx, "a temporary file"),
                    describeError(cx, stream->error)});
      }
    };
    if (!attempt(cx, close)) {
      api::printException(*cx.host);
    }
  }
}

Stream& makeStream(Context& cx, Stream::Kind kind) {
  auto* stream = cx.heap.make<Stream>();
  stream->handle = Object::make(cx);
  stream->kind = kind;
  return *stream;
}

}  // namespace

Stream& Stream::make(Context& cx) {
  return makeStream(cx, Kind::Closed);
}

bool Stream::attach(Context& cx, FILE* opened) {
  if (opened == nullptr) {
    return fail(cx, errno);
  }
  kind = Kind::File;
  file = opened;
  latestUse = Use::None;
  isAtEnd = false;
  error = 0;
  earlierOpenFile = std::exchange(state(cx).latestOpenFile, this);
  return true;
}

bool Stream::close(Context& cx) {
  const Kind old = std::exchange(kind, Kind::Closed);
  unread.truncate(0);
  if (old != Kind::File) {
    return flushConsole() || fail(cx, errno);
  }
  Stream** link = &state(cx).latestOpenFile;
  while (*link != this) {
    link = &(*link)->earlierOpenFile;
  }
  *link = std::exchange(earlierOpenFile, nullptr);
  return std::fclose(std::exchange(file, nullptr)) == 0 || fail(cx, errno);
}

int Stream::readByte(Context& cx) {
  cx.checkInterrupt();
  if (kind == Kind::ConsoleInput) {
    if (unread.empty()) {
      const int byte = readConsole(cx);
      isAtEnd = byte == EOF;
      return byte;
    }
    const uint8_t byte = unread[unread.size() - 1];
    unread.pop();
    return byte;
  }
  if (!prepareFile(cx, Use::Reading)) {
    return EOF;
  }
  const int byte = getc_unlocked(file);
  if (byte == EOF) {
    noteShortRead(cx);
  }
  return byte;
}

int Stream::unreadByte(Context& cx, uint8_t byte) {
  if (kind == Kind::ConsoleInput) {
    unread.push(cx.heap, byte);
  } else if (!prepareFile(cx, Use::Reading) || std::ungetc(byte, file) == EOF) {
    return EOF;
  }
  isAtEnd = false;
  return byte;
}

size_t Stream::read(Context& cx, std::span<uint8_t> room) {
  if (kind == Kind::File && prepareFile(cx, Use::Reading)) {
    const size_t count = std::fread(room.data(), 1, room.size(), file);
    if (count < room.size()) {
      noteShortRead(cx);
    }
    return count;
  }
  for (size_t count = 0; count < room.size(); count++) {
    const int byte = readByte(cx);
    if (byte == EOF) {
      return count;
    }
    room[count] = static_cast<uint8_t>(byte);
  }
  return room.size();
}

bool Stream::write(Context& cx, std::string_view bytes) {
  if (kind == Kind::ConsoleOutput || kind == Kind::ConsoleError) {
    const jseConsoleStream which = kind == Kind::ConsoleError ? jseConsoleError : jseConsoleOutput;
    return writeConsole(cx, which, bytes) || fail(cx, errno);
  }
  return prepareFile(cx, Use::Writing) &&
         (std::fwrite(bytes.data(), 1, bytes.size(), file) == bytes.size() || fail(cx, errno));
}

bool Stream::writeText(Context& cx, TextView text) {
  return write(cx, encodeText(cx, text));
}

bool Stream::flush(Context& cx) {
  const bool isDone =
      kind == Kind::File ? latestUse != Use::Writing || std::fflush(file) == 0 : flushConsole();
  return isDone || fail(cx, errno);
}

bool Stream::seek(Context& cx, int64_t offset, int origin) {
  if (kind != Kind::File) {
    state(cx).errorNumber = ESPIPE;
    return false;
  }
  if (noteFailure(cx, fseeko(file, offset, origin)) != 0) {
    return false;
  }
  latestUse = Use::None;
  isAtEnd = false;
  return true;
}

int64_t Stream::position(Context& cx) const {
  if (kind != Kind::File) {
    state(cx).errorNumber = ESPIPE;
    return -1;
  }
  return noteFailure(cx, ftello(file));
}

bool Stream::fail(Context& cx, int errorNumber) {
  error = errorNumber;
  state(cx).errorNumber = errorNumber;
  return false;
}

bool Stream::prepareFile(Context& cx, Use use) {
  if (kind != Kind::File) {
    return fail(cx, EBADF);
  }
  // C wants a seek between reading and writing, which a pipe neither allows nor needs.
  const Use previous = std::exchange(latestUse, use);
  const bool changes = previous != use && previous != Use::None;
  return !changes || fseeko(file, 0, SEEK_CUR) == 0 || errno == ESPIPE || fail(cx, errno);
}

// The stream keeps both indicators itself, so that a file that grows can be read on.
void Stream::noteShortRead(Context& cx) {
  isAtEnd = std::feof(file) != 0;
  if (!isAtEnd) {
    fail(cx, errno);
  }
  std::clearerr(file);
}

void prepareToOpenFiles(Context& cx) {
  if (!state(cx).closesFilesAtEnd) {
    callWhenContextEnds(cx, closeAllFiles);
    state(cx).closesFilesAtEnd = true;
  }
}

Stream& standardStream(Context& cx, Standard which) {
  constexpr std::array kKinds = {Stream::Kind::ConsoleInput, Stream::Kind::ConsoleOutput,
                                 Stream::Kind::ConsoleError};
  const auto index = static_cast<size_t>(which);
  Stream*& stream = state(cx).standardStreams[index];
  if (stream == nullptr) {
    stream = &makeStream(cx, kKinds[index]);
  }
  return *stream;
}

Stream* findStream(Context& cx, Value handle) {
  for (Stream* stream : state(cx).standardStreams) {
    if (stream != nullptr && handle.isIdenticalTo(stream->handle)) {
      return stream;
    }
  }
  Stream* stream = state(cx).latestOpenFile;
  while (stream != nullptr && !handle.isIdenticalTo(stream->handle)) {
    stream = stream->earlierOpenFile;
  }
  return stream;
}

Stream& streamArgument(Context& cx, const Arguments& args, uint32_t index) {
  Stream* stream = findStream(cx, args[index]);
  if (stream == nullptr || stream->kind == Stream::Kind::Closed) {
    ecma::throwWrongValue(cx, args, "an open file", args[index]);
  }
  return *stream;
}

bool flushAllStreams(Context& cx) {
  bool isDone = noteFailure(cx, flushConsole() ? 0 : EOF) == 0;
  for (Stream* each = state(cx).latestOpenFile; each != nullptr; each = each->earlierOpenFile) {
    isDone = each->flush(cx) && isDone;
  }
  return isDone;
}

}  // namespace jse::libs::clib
