#pragma once

#include "runtime/dialects/scriptease/libs/dsp/values.h"

namespace jse::libs::dsp {

// What the peer asks of us. All of it can throw.
struct Request {
  // What is wrong makes the reader fail.
  static Request read(Context& cx, Connection& connection, MessageReader& in);

  // The caller chooses the security.
  Value perform(Context& cx) const;

  uint32_t id = 0;
  Action action{};
  Operand target;
  HeapVector<Operand> arguments;
};

}  // namespace jse::libs::dsp
