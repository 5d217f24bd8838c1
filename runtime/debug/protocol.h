#pragma once

// What a debugger and the agent in a script's process say to each other. Each message starts with
// its kind. A list goes on to the end of its message.

#include <cstdint>

namespace jse::debug {

constexpr uint32_t kProtocolVersion = 1;
constexpr uint16_t kDefaultPort = 7420;

// A frame is a number, from 0 for the innermost. A container is a number from 1, which lasts until
// the script goes on. A row is a name, a value and its type as texts, and the value's container or
// 0. An expression is a text of tokens: eval code inside one scope that has only EvalVariables.
enum class Request : uint8_t {
  // These get no reply.
  SetBreakpoints,  // a list: id, file, line, an expression or nothing
  SetWatches,      // a list: probe, Trigger
  SetErrorStops,   // ErrorStops
  Resume,          // Stepping
  Pause,
  Terminate,

  Login,  // the SHA-256 of the challenge and the password -> nothing
  // These are for a script that has stopped.
  Stack,            // -> a list: function, file, line, column, whether it is ScriptEase
  Scopes,           // frame -> a list of rows
  Members,          // container -> a list of rows
  Evaluate,         // frame, expression -> row
  Assign,           // container, name, expression -> row
  ProbeMember,      // container, name -> probe
  ProbeExpression,  // frame, expression -> probe
  Count
};

enum class Notice : uint8_t {
  Hello,    // version, challenge
  Reply,    // as the request says
  Failure,  // why; in place of a reply
  Stopped,  // StopReason, the id of a breakpoint or a probe, a description
  Count
};

enum class Stepping : uint8_t { None, Into, Over, Out, Count };
enum class Trigger : uint8_t { Change, True, False, Count };
enum class ErrorStops : uint8_t { None, Uncaught, All, Count };
enum class StopReason : uint8_t { Step, Breakpoint, Watch, Statement, Error, Pause, Count };

}  // namespace jse::debug
