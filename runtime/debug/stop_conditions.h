#pragma once

// What may stop a script before a statement. All of it can throw. A frame that is given is at a
// statement, with its pc just past the start.

#include <optional>
#include <string_view>

#include "runtime/debug/protocol.h"
#include "runtime/debug/statements.h"
#include "runtime/dialects/scriptease/core/reference.h"
#include "runtime/vm/function_code.h"
#include "support/message.h"

namespace jse::debug {

struct Stop {
  StopReason reason;
  uint32_t id = 0;
  String* description = names::empty();
};

class Breakpoints {
 public:
  void replace(Context& cx, MessageReader& list, FileMatch match);
  std::optional<Stop> check(Context& cx, const Frame& frame);

 private:
  struct Breakpoint {
    uint32_t id;
    WantedFile file;
    uint32_t line;
    std::string_view condition;
  };
  struct Place {
    const uint8_t* pc;
    uint32_t breakpoint;
  };

  void placeIn(Context& cx, const Unit& unit);

  HeapVector<Breakpoint> breakpoints_;
  HeapVector<const Unit*> searchedUnits_;
  HeapVector<Place> places_;  // in those
};

class Watches {
 public:
  uint32_t addProbe(Context& cx, Reference* probe);
  void replace(Context& cx, MessageReader& list);
  // What the debugger itself has changed is no reason to stop.
  void refresh(Context& cx);
  std::optional<Stop> check(Context& cx);

 private:
  struct Watch {
    uint32_t probe;
    Trigger trigger;
    Value value;
  };

  Value read(Context& cx, const Watch& watch) const;

  HeapVector<Reference*> probes_;
  HeapVector<Watch> watches_;
};

// A step goes on to another line, or round a loop.
class Step {
 public:
  void start(Context& cx, Stepping stepping);
  bool endsAt(const Frame& frame) const;

 private:
  Stepping stepping_ = Stepping::None;
  HeapVector<const Frame*> framesToEndIn_;  // unless it is a step into
  const Frame* frame_ = nullptr;
  const FunctionCode* code_ = nullptr;
  const uint8_t* pc_ = nullptr;
  uint32_t line_ = 0;
};

}  // namespace jse::debug
