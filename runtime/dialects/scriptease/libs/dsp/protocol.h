#pragma once

// The numbers of the wire format, which docs/dsp-protocol.md specifies.

#include <cstdint>

namespace jse::libs::dsp {

constexpr uint32_t kMagic = 0x21505344;  // "DSP!"
constexpr uint32_t kVersion = 1;

enum class MessageKind : uint8_t { Hello, Request, Return, Throw, Error, Release, Close, Count };

enum class Action : uint8_t { Get, GetAsString, GetAsNumber, Put, Delete, Call, Construct, Count };

enum class Tag : uint8_t {
  Undefined,
  Null,
  False,
  True,
  Number,
  String,
  Buffer,
  SendersObject,
  SendersFunction,
  Receivers,
  Count
};

// Stands for an object that one side has shown to the other.
enum class Handle : uint32_t { Globals = 0 };

}  // namespace jse::libs::dsp
