// A host's objects, as the engine sees them.

#include "compat/see/bridge.h"

namespace jse::see {
namespace {

struct Peer : NativeClassObject {
  using NativeClassObject::NativeClassObject;

  SEE_interpreter* interp = nullptr;
  SEE_object* object = nullptr;
  const SEE_objectclass* objectClass = nullptr;  // when it was made
  const std::byte* block = nullptr;              // that the object is in, for the collector
};

Peer& peerIn(Object* self) {
  return *static_cast<Peer*>(self);
}

// Gives what body(interp, object, result) leaves in the result.
template <typename Body>
Value askForValue(Object* self, const Body& body) {
  const Peer& peer = peerIn(self);
  SEE_value result{};
  inHost(peer.interp, [&] { body(peer.interp, peer.object, &result); });
  return toEngine(peer.interp, result);
}

template <SEE_boolean_fn_t Method>
bool askAbout(Context& /*cx*/, Object* self, PropertyKey key) {
  return askForValue(self,
                     [&](SEE_interpreter* interp, SEE_object* object, SEE_value* result) {
                       SEE_SET_BOOLEAN(result, Method(interp, object, nameOf(interp, key)));
                     })
      .asBoolean();
}

Value hostGet(Context& /*cx*/, Object* self, PropertyKey key, Value /*receiver*/) {
  return askForValue(self, [&](SEE_interpreter* interp, SEE_object* object, SEE_value* result) {
    SEE_object_get(interp, object, nameOf(interp, key), result);
  });
}

bool hostSet(Context& cx, Object* self, PropertyKey key, Value value, Value receiver,
             OnFailure onFailure) {
  if (!receiver.isIdenticalTo(self)) {
    return ordinary::set(cx, self, key, value, receiver, onFailure);
  }
  const Peer& peer = peerIn(self);
  inHost(peer.interp, [&] {
    SEE_value given = toHost(peer.interp, value);
    SEE_object_put(peer.interp, peer.object, nameOf(peer.interp, key), &given, 0);
  });
  return true;
}

bool hostDelete(Context& cx, Object* self, PropertyKey key, OnFailure onFailure) {
  return askAbout<SEE_object_delete>(cx, self, key) || refuseDeletion(cx, key, onFailure);
}

Value hostDefaultValue(Context& cx, Object* self, bool prefersString) {
  const Value value =
      askForValue(self, [&](SEE_interpreter* interp, SEE_object* object, SEE_value* result) {
        SEE_value hint{};
        SEE_SET_OBJECT(&hint, prefersString ? interp->String : interp->Number);
        SEE_object_defaultvalue(interp, object, &hint, result);
      });
  if (value.isObject()) {
    throwTypeError(cx, "The default value of a host's object is not a primitive");
  }
  return value;
}

HeapVector<PropertyKey> listKeys(Context& cx, Object* self, KeyFilter filter) {
  if (filter == KeyFilter::All) {
    return ordinary::ownKeys(cx, self, filter);
  }
  const Peer& peer = peerIn(self);
  SEE_enum* names = nullptr;
  if (SEE_OBJECT_HAS_ENUMERATOR(peer.object)) {
    inHost(peer.interp, [&] { names = SEE_object_enumerator(peer.interp, peer.object); });
  }
  HeapVector<PropertyKey> keys;
  while (names != nullptr) {
    const SEE_string* name = nullptr;
    int isHidden = 0;
    inHost(peer.interp, [&] { name = SEE_ENUM_NEXT(peer.interp, names, &isHidden); });
    if (name == nullptr) {
      break;
    }
    if (isHidden == 0) {
      keys.push(cx.heap, keyOf(cx, name));
    }
  }
  return keys;
}

std::optional<bool> hostHasInstance(Context& /*cx*/, Object* self, Value value) {
  if (!SEE_OBJECT_HAS_HASINSTANCE(peerIn(self).object)) {
    return std::nullopt;
  }
  return askForValue(self,
                     [&](SEE_interpreter* interp, SEE_object* object, SEE_value* result) {
                       SEE_value instance = toHost(interp, value);
                       SEE_SET_BOOLEAN(result, SEE_object_hasinstance(interp, object, &instance));
                     })
      .asBoolean();
}

Value callOrConstruct(Context& cx, const Arguments& args) {
  Object* self = args.callee;
  Object* receiver = args.isConstruct()             ? self
                     : args.thisValue().isNullish() ? cx.global()
                                                    : toObject(cx, args.thisValue());
  auto* values = cx.heap.makeArray<SEE_value>(args.count());
  auto* pointers = cx.heap.makeArray<SEE_value*>(args.count());
  const Value returned = askForValue(self, [&](SEE_interpreter* interp, SEE_object* object,
                                               SEE_value* result) {
    for (uint32_t i = 0; i < args.count(); i++) {
      values[i] = toHost(interp, args[i]);
      pointers[i] = &values[i];
    }
    (args.isConstruct() ? SEE_object_construct : SEE_object_call)(
        interp, object, toHost(interp, receiver), static_cast<int>(args.count()), pointers, result);
  });
  if (args.isConstruct() && !returned.isObject()) {
    throwTypeError(cx, "A host's constructor has given %, which is not an object", returned);
  }
  return returned;
}

constexpr InternalMethods kMethods = {.hasProperty = askAbout<SEE_object_hasproperty>,
                                      .get = hostGet,
                                      .set = hostSet,
                                      .deleteProperty = hostDelete,
                                      .ownKeys = listKeys,
                                      .defaultValue = hostDefaultValue,
                                      .hasInstance = hostHasInstance};

Peer* makePeer(SEE_interpreter* interp, SEE_object* object) {
  Context& cx = *interp->engine->cx;
  const SEE_objectclass& methods = *object->objectclass;
  const char* name =
      methods.Class != nullptr ? toEngine(cx, methods.Class)->toUtf8(cx).data() : "Object";
  const auto* spec = cx.heap.make<BuiltinProperty>(
      builtin::method(name, callOrConstruct, 0)
          .with(methods.Construct != nullptr ? NativeRole::Constructor : NativeRole::Function));
  const bool isCallable = methods.Call != nullptr || methods.Construct != nullptr;
  Shape* shape = NativeClassObject::shapeFor(
      cx, isCallable ? ObjectKind::NativeFunction : ObjectKind::NativeObject, kMethods);
  auto* peer = cx.heap.make<Peer>(shape, *spec);
  peer->interp = interp;
  peer->object = object;
  peer->objectClass = &methods;
  peer->block = static_cast<const std::byte*>(GC_base(object));
  interp->engine->peers.set(object, peer);
  // The collector cannot tell when the host has done with memory of its own.
  return peer->block != nullptr ? peer : pin(interp, peer);
}

}  // namespace

NativeClassObject* peerOf(SEE_interpreter* interp, SEE_object* object) {
  NativeClassObject* known = interp->engine->peers.find(object);
  return known != nullptr && peerIn(known).objectClass == object->objectclass
             ? known
             : makePeer(interp, object);
}

SEE_object* hostObjectOf(Object* object) {
  return object->shape->methods == &kMethods ? peerIn(object).object : nullptr;
}

// The host may have changed the Prototype since the object last crossed.
Object* toEngine(SEE_interpreter* interp, SEE_object* object) {
  if (Object* wrapped = wrappedObject(object)) {
    return wrapped;
  }
  Context& cx = *interp->engine->cx;
  cx.checkNativeStack();
  Object* peer = peerOf(interp, object);
  setPrototype(cx, peer,
               object->Prototype != nullptr ? toEngine(interp, object->Prototype) : nullptr);
  return peer;
}

}  // namespace jse::see
