#pragma once

// C's FILE. A script has only the handle, an empty object, so it cannot forge one. Script code may
// close a stream at any time, and each operation then fails with EBADF. Failures set Clib.errno.

#include <cstdio>
#include <string_view>

#include "runtime/dialects/scriptease/libs/clib/state.h"

namespace jse::libs::clib {

// With the numbers of their file descriptors.
enum class Standard : uint8_t { Input, Output, Error };

struct Stream {
  enum class Kind : uint8_t { Closed, File, ConsoleInput, ConsoleOutput, ConsoleError };
  enum class Use : uint8_t { None, Reading, Writing };

  // A closed one.
  static Stream& make(Context& cx);

  // A closed stream takes over `opened`, unless that is null. It does not throw.
  bool attach(Context& cx, FILE* opened);
  bool close(Context& cx);

  // These give a byte, or EOF.
  int readByte(Context& cx);
  int unreadByte(Context& cx, uint8_t byte);
  // Gives how many it read.
  size_t read(Context& cx, std::span<uint8_t> room);

  bool write(Context& cx, std::string_view bytes);
  bool writeText(Context& cx, TextView text);
  bool flush(Context& cx);

  bool seek(Context& cx, int64_t offset, int origin);
  // -1 if it has none.
  int64_t position(Context& cx) const;

  Object* handle = nullptr;
  Kind kind = Kind::Closed;
  FILE* file = nullptr;  // only for Kind::File
  Use latestUse = Use::None;
  bool isAtEnd = false;
  int error = 0;
  HeapVector<uint8_t> unread;  // of the console; the last comes first
  String* name = nullptr;      // if it was opened by one
  bool isOnlyForLock = false;
  Stream* earlierOpenFile = nullptr;

 private:
  bool fail(Context& cx, int errorNumber);
  bool prepareFile(Context& cx, Use use);
  void noteShortRead(Context& cx);
};

// Must come before a file is opened: it sees to it that the file will be closed, and can throw.
void prepareToOpenFiles(Context& cx);

Stream& standardStream(Context& cx, Standard which);

// Open or not. Null if it is no stream's handle, or that of a closed file.
Stream* findStream(Context& cx, Value handle);
// Throws unless it is open.
Stream& streamArgument(Context& cx, const Arguments& args, uint32_t index);

bool flushAllStreams(Context& cx);

}  // namespace jse::libs::clib
