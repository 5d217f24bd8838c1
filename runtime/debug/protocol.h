#pragma once

// What a debugger and the agent in a script's process say to each other. Each message starts with
// its kind. A list goes on to the end of its message.
//
// The agent starts with Hello. If that says that it has no password, the debugger sends Login with
// no proof. Otherwise it sends Challenge, checks the host's proof, and sends Login with its own;
// each message after the reply to that is sealed (see secrets.h).
//
// Revision 1 lacks what is marked (2). Its Login has the SHA-256 of the nonce and the password,
// which anyone can pass on, so no later agent takes that for a proof.

#include <cstdint>

namespace jse::debug {

constexpr uint32_t kProtocolVersion = 1;
constexpr uint16_t kDefaultPort = 7420;

// Revisions of one version can talk to each other. The first does not give its number.
constexpr uint32_t kRevision = 2;

constexpr uint32_t kLargestLogin = 256;
constexpr double kTimeToLogIn = 10'000;  // in milliseconds

// (2) In place of a frame, for an expression: among the globals of the script that has stopped.
constexpr uint32_t kGlobalFrame = UINT32_MAX;

// A frame is a number, from 0 for the innermost. A container is a number from 1, which lasts until
// the script goes on. A row is a name, a value and its type as texts, and the value's container or
// 0. An expression is a text of tokens: eval code inside one scope that has only EvalVariables,
// or only a Hidden variable if it is to see no frame's.
enum class Request : uint8_t {
  // These get no reply.
  // A file is as Notice::Files names it. In revision 1, only its base name counts.
  SetBreakpoints,  // a list: id, file, line, an expression or nothing
  SetWatches,      // a list: probe, Trigger
  SetErrorStops,   // ErrorStops
  Resume,          // Stepping
  Pause,
  Terminate,

  Login,  // proof, (2) revision -> nothing
  // These are for a script that has stopped.
  Stack,            // -> a list: function, file, line, column, whether it is ScriptEase
  Scopes,           // frame -> a list of rows
  Members,          // container -> a list of rows
  Evaluate,         // frame, expression -> row
  Assign,           // container, name, expression -> row
  ProbeMember,      // container, name -> probe
  ProbeExpression,  // frame, expression -> probe
  Peek,             // (2) like Evaluate, but it fails rather than run a script's function

  Challenge,  // (2) nonce -> proof
  GoOn,       // (2) ends the wait after Notice::Files; it gets no reply
  Count
};

enum class Notice : uint8_t {
  Hello,    // version, nonce, (2) revision, (2) whether it has a password
  Reply,    // as the request says
  Failure,  // why; in place of a reply
  Stopped,  // StopReason, the id of a breakpoint or a probe, a description
  Files,    // (2) a list of the names that code has for its files, before it first runs
  Count
};

enum class Stepping : uint8_t { None, Into, Over, Out, Count };
enum class Trigger : uint8_t { Change, True, False, Count };
enum class ErrorStops : uint8_t { None, Uncaught, All, Count };
enum class StopReason : uint8_t { Step, Breakpoint, Watch, Statement, Error, Pause, Count };

// (2) The id in a stop at an error that nothing will catch.
constexpr uint32_t kUncaught = 1;

}  // namespace jse::debug
