#include "runtime/dialects/scriptease/libs/dsp/remote.h"

#include <array>
#include <cmath>

#include "runtime/api/library.h"
#include "runtime/core/conversions.h"
#include "runtime/dialects/scriptease/core/dynamic_object.h"
#include "runtime/dialects/scriptease/libs/dsp/connection.h"

namespace jse::libs::dsp {
namespace {

// The property in which an object that is no function keeps its Remote.
PropertyKey referenceKey(Context& cx) {
  return cx.atoms.internStatic(cx, "dspReference");
}

Value callRemote(Context& cx, const Arguments& args) {
  const auto& remote = *static_cast<const Remote*>(static_cast<NativeFunction*>(args.callee)->spec);
  const Value result = remote.connection->request(
      cx, args.isConstruct() ? Action::Construct : Action::Call, remote, args.from(0));
  if (args.isConstruct() && !result.isObject()) {
    throwDspError(cx, "The peer's constructor gave no object");
  }
  return result;
}

const Remote* remoteOfFunction(Value value) {
  const auto* function = as<NativeFunction>(value);
  return function != nullptr && function->spec->payload.code == callRemote
             ? static_cast<const Remote*>(function->spec)
             : nullptr;
}

Remote* makeRemote(Context& cx, Connection& connection, Handle handle) {
  return cx.heap.make<Remote>(Remote{builtin::constructor("", callRemote, 0), &connection, handle});
}

Object* makeFunctionFor(Context& cx, const Remote& remote) {
  Object* function = NativeFunction::make(cx, remote);
  setPrototype(cx, function, remote.connection->referencePrototype(cx));
  return function;
}

void keepIn(Context& cx, Object* object, Remote& remote) {
  remote.holder = object;
  defineValue(cx, object, referenceKey(cx), makeFunctionFor(cx, remote), Attributes());
}

bool isLocal(Context& cx, const Remote& remote, String* name) {
  const TextView text = name->view(cx);
  const bool isConnection = remote.handle == Handle::Globals && remote.parent == nullptr;
  return (text.length() >= 3 && text.slice(0, 3) == "dsp") ||
         (isConnection && text == "connection");
}

// The property that a hook is asked about; null if that is not the peer's.
const Remote* memberOf(Context& cx, const Arguments& args) {
  const Remote* remote = remoteOf(cx, args.thisValue());
  String* name = toString(cx, args[0]);
  if (remote == nullptr || isLocal(cx, *remote, name)) {
    return nullptr;
  }
  Remote* member = makeRemote(cx, *remote->connection, remote->handle);
  member->parent = remote;
  member->key = PropertyKey::fromString(cx, name);
  return member;
}

Value getHook(Context& cx, const Arguments& args) {
  const Remote* member = memberOf(cx, args);
  return member != nullptr ? makeFunctionFor(cx, *member) : defaultBehavior(cx);
}

Value putHook(Context& cx, const Arguments& args) {
  const Remote* member = memberOf(cx, args);
  if (member == nullptr) {
    return defaultBehavior(cx);
  }
  // The manual's transports spell `_prototype` so.
  if (member->key == cx.atoms.internStatic(cx, "__prototype")) {
    replacePrototype(cx, args.thisValue().asObject(), args[1]);
    return Value::undefined();
  }
  return member->connection->request(cx, Action::Put, *member, args.from(1));
}

Value deleteHook(Context& cx, const Arguments& args) {
  if (!isDestruction(args)) {
    const Remote* member = memberOf(cx, args);
    return member != nullptr ? member->connection->request(cx, Action::Delete, *member)
                             : defaultBehavior(cx);
  }
  const Remote* remote = remoteOf(cx, args.thisValue());
  if (remote == nullptr || !args.thisValue().isIdenticalTo(remote->holder)) {
    return Value::undefined();
  }
  if (remote->handle == Handle::Globals) {
    remote->connection->close(cx);
  } else {
    remote->connection->release(cx, remote->handle);
  }
  return Value::undefined();
}

Value defaultValueHook(Context& cx, const Arguments& args) {
  const Remote* remote = remoteOf(cx, args.thisValue());
  const Action action = args[0].isString() ? Action::GetAsString : Action::GetAsNumber;
  return remote != nullptr ? remote->connection->request(cx, action, *remote) : defaultBehavior(cx);
}

const Remote& thisRemote(Context& cx, const Arguments& args) {
  const Remote* remote = remoteOf(cx, args.thisValue());
  if (remote == nullptr) {
    throwTypeError(cx, "This method is for a DSP connection or a reference, not for %",
                   args.thisValue());
  }
  remote->connection->checkAccess(cx);
  return *remote;
}

Value getValue(Context& cx, const Arguments& args) {
  const Remote& remote = thisRemote(cx, args);
  return remote.parent != nullptr ? remote.connection->request(cx, Action::Get, remote)
                                  : args.thisValue();
}

Value service(Context& cx, const Arguments& args) {
  return Value::boolean(
      thisRemote(cx, args).connection->service(cx, timeArgument(cx, args[0], INFINITY)));
}

Value close(Context& cx, const Arguments& args) {
  thisRemote(cx, args).connection->close(cx);
  return Value::undefined();
}

constexpr auto kReferenceMethods = std::array{
    builtin::method("_get", getHook, 1),
    builtin::method("_put", putHook, 2),
    builtin::method("_delete", deleteHook, 1),
    builtin::method("_defaultValue", defaultValueHook, 1),
    builtin::method("dspGetValue", getValue, 0),
};

constexpr auto kConnectionMethods = std::array{
    builtin::method("dspService", service, 0),
    builtin::method("dspClose", close, 0),
};

void addMethods(Context& cx, Object* object, std::span<const BuiltinProperty> methods) {
  for (const BuiltinProperty& method : methods) {
    api::defineMember(cx, object, cx.atoms.internStatic(cx, method.name),
                      NativeFunction::make(cx, method), Attributes());
  }
}

}  // namespace

bool isDestruction(const Arguments& args) {
  return args[0].isIdenticalTo(nameOf(DialectName::Delete));
}

const Remote* remoteOf(Context& cx, Value value) {
  if (!value.isObject() || isCallable(value)) {
    return remoteOfFunction(value);
  }
  const std::optional<OwnProperty> kept = getOwnProperty(cx, value.asObject(), referenceKey(cx));
  return kept && !kept->isAccessor() ? remoteOfFunction(kept->value) : nullptr;
}

void initializeConnectionObject(Context& cx, Object* object, Connection& connection) {
  keepIn(cx, object, *makeRemote(cx, connection, Handle::Globals));
  addMethods(cx, object, kConnectionMethods);
  addMethods(cx, object, kReferenceMethods);
}

Object* makeReferencePrototype(Context& cx) {
  Object* prototype = Object::make(cx);
  addMethods(cx, prototype, kReferenceMethods);
  return prototype;
}

Object* importObject(Context& cx, Connection& connection, Handle handle, bool isFunction) {
  Remote& remote = *makeRemote(cx, connection, handle);
  if (isFunction) {
    remote.holder = makeFunctionFor(cx, remote);
  } else {
    keepIn(cx, Object::make(cx, connection.referencePrototype(cx)), remote);
  }
  dynamic::noteInstance(cx, remote.holder);
  return remote.holder;
}

}  // namespace jse::libs::dsp
