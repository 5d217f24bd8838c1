#pragma once

// Values on the wire. All of it can throw.

#include "runtime/api/message_writer.h"
#include "runtime/dialects/scriptease/libs/dsp/remote.h"

namespace jse::libs::dsp {

// Our objects that the peer holds. Each showing of an object gets a handle of its own.
class Exports {
 public:
  void start(Context& cx, Object* globals) { objects_.push(cx.heap, globals); }
  Handle add(Context& cx, Object* object);
  // Null, or false, if the peer has no such handle.
  Object* find(Handle handle) const;
  bool remove(Context& cx, Handle handle);

 private:
  HeapVector<Object*> objects_;
  HeapVector<Handle> freeHandles_;
};

// A value that has been read: `base`, and then a path of properties. Following that may run script
// code, so it waits until the whole message has been checked.
struct Operand {
  Value resolve(Context& cx) const;
  // All but the last step.
  Value resolveOwner(Context& cx) const;

  Value base = Value::undefined();
  HeapVector<PropertyKey> path;
};

void writeValue(Context& cx, Connection& connection, api::MessageWriter& out, Value value);
void writeRemote(Context& cx, api::MessageWriter& out, const Remote& remote);
// What is wrong makes the reader fail.
Operand readOperand(Context& cx, Connection& connection, MessageReader& in);

}  // namespace jse::libs::dsp
