#pragma once

// The objects that stand for what is on the other side. All of it can throw.

#include "runtime/core/function.h"
#include "runtime/core/property_key.h"
#include "runtime/dialects/scriptease/libs/dsp/protocol.h"

namespace jse::libs::dsp {

class Connection;

// One of the peer's objects, or a path of properties from there that has not been followed yet. It
// is the description of a function, whose call is a call of that.
struct Remote : BuiltinProperty {
  Connection* connection = nullptr;
  Handle handle = Handle::Globals;
  Object* holder = nullptr;  // once that is collected, the handle is released
  const Remote* parent = nullptr;
  PropertyKey key{};
};

// Null for any other value.
const Remote* remoteOf(Context& cx, Value value);

// Whether a `_delete` hook is being called as a destructor.
bool isDestruction(const Arguments& args);

// Makes the object stand for the peer's globals, and gives it the methods of a connection.
void initializeConnectionObject(Context& cx, Object* object, Connection& connection);

// What the references of one connection inherit from.
Object* makeReferencePrototype(Context& cx);
Object* importObject(Context& cx, Connection& connection, Handle handle, bool isFunction);

}  // namespace jse::libs::dsp
