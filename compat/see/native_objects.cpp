// Native objects and C functions. Their properties are those that their peers really store.

#include "compat/see/bridge.h"
#include "runtime/core/vm_hooks.h"

using namespace jse;
using namespace jse::see;

namespace {

// The peer lasts as long as the object does.
Object* storageOf(SEE_interpreter* interp, SEE_object* object) {
  interp->engine->cx->checkNativeStack();
  Object* peer = peerOf(interp, object);
  reinterpret_cast<SEE_native*>(object)->properties[0] = reinterpret_cast<SEE_property*>(peer);
  return peer;
}

std::optional<OwnProperty> findOwn(SEE_interpreter* interp, SEE_object* object,
                                   const SEE_string* name) {
  return inEngine(interp, [&](Context& cx) {
    return getOwnProperty(cx, storageOf(interp, object), keyOf(cx, name));
  });
}

struct CFunction {
  SEE_native native;
  SEE_call_fn_t code;
};

void callCFunction(SEE_interpreter* interp, SEE_object* self, SEE_object* receiver, int count,
                   SEE_value** values, SEE_value* result) {
  reinterpret_cast<CFunction*>(self)->code(interp, self, receiver, count, values, result);
}

// A host gets pointers to these that are not const, but has no reason to write.
std::array<SEE_char_t, 8> functionText = {'F', 'u', 'n', 'c', 't', 'i', 'o', 'n'};
SEE_string functionName = {functionText.size(), functionText.data(), nullptr, 0, 0};
SEE_objectclass cFunctionClass = {&functionName,
                                  SEE_native_get,
                                  SEE_native_put,
                                  SEE_native_canput,
                                  SEE_native_hasproperty,
                                  SEE_native_delete,
                                  SEE_native_defaultvalue,
                                  SEE_native_enumerator,
                                  nullptr,
                                  callCFunction,
                                  nullptr};

}  // namespace

void SEE_native_init(SEE_native* native, SEE_interpreter* interp, SEE_objectclass* objectclass,
                     SEE_object* prototype) {
  *native = {{objectclass, prototype}, {nullptr}};
  // Memory of the host's own may have held another object.
  boehm::joinThread();
  interp->engine->peers.set(&native->object, nullptr);
}

void SEE_native_get(SEE_interpreter* interp, SEE_object* object, SEE_string* name, SEE_value* res) {
  const std::optional<OwnProperty> own = findOwn(interp, object, name);
  if (!own && object->Prototype != nullptr) {
    SEE_object_get(interp, object->Prototype, name, res);
    return;
  }
  *res = toHost(interp, inEngine(interp, [&](Context& cx) {
                  if (!own || !own->isAccessor()) {
                    return own ? own->value : Value::undefined();
                  }
                  const Value getter = own->accessors().getter;
                  return getter.isUndefined() ? getter : call(cx, getter, toEngine(interp, object));
                }));
}

void SEE_native_put(SEE_interpreter* interp, SEE_object* object, SEE_string* name, SEE_value* val,
                    int flags) {
  if (SEE_object_canput(interp, object, name) == 0) {
    return;
  }
  const std::optional<OwnProperty> own = findOwn(interp, object, name);
  inEngine(interp, [&](Context& cx) {
    const Value value = toEngine(interp, *val);
    if (own && own->isAccessor()) {
      call(cx, own->accessors().setter, toEngine(interp, object), {value});
      return true;
    }
    const Attributes attributes = own && flags == 0 ? own->attributes : attributesOf(flags);
    return defineProperty(cx, storageOf(interp, object), keyOf(cx, name),
                          PropertyDescriptor::data(value, attributes), OnFailure::ReturnFalse);
  });
}

int SEE_native_canput(SEE_interpreter* interp, SEE_object* object, SEE_string* name) {
  if (const std::optional<OwnProperty> own = findOwn(interp, object, name)) {
    return allowsPut(*own);
  }
  SEE_object* prototype = object->Prototype;
  return prototype == nullptr || SEE_object_hasproperty(interp, prototype, name) == 0 ||
         SEE_object_canput(interp, prototype, name) != 0;
}

int SEE_native_hasproperty(SEE_interpreter* interp, SEE_object* object, SEE_string* name) {
  return findOwn(interp, object, name) ||
         (object->Prototype != nullptr &&
          SEE_object_hasproperty(interp, object->Prototype, name) != 0);
}

int SEE_native_delete(SEE_interpreter* interp, SEE_object* object, SEE_string* name) {
  return inEngine(interp, [&](Context& cx) {
    return ordinary::deleteProperty(cx, storageOf(interp, object), keyOf(cx, name),
                                    OnFailure::ReturnFalse);
  });
}

void SEE_native_defaultvalue(SEE_interpreter* interp, SEE_object* object, SEE_value* hint,
                             SEE_value* res) {
  const bool prefersString = hintOf(interp, hint) == Hint::String;
  for (const bool usesToString : {prefersString, !prefersString}) {
    SEE_value method{};
    SEE_object_get(interp, object, SEE_intern_ascii(interp, usesToString ? "toString" : "valueOf"),
                   &method);
    if (method.type == SEE_OBJECT && SEE_OBJECT_HAS_CALL(method.u.object)) {
      SEE_object_call(interp, method.u.object, object, 0, nullptr, res);
      if (res->type != SEE_OBJECT) {
        return;
      }
    }
  }
  SEE_no_defaultvalue(interp, object, hint, res);
}

SEE_enum* SEE_native_enumerator(SEE_interpreter* interp, SEE_object* object) {
  return enumerate(
      interp, inEngine(interp, [&](Context& cx) {
        Object* storage = storageOf(interp, object);
        HeapVector<PropertyKey> keys;
        for (const PropertyKey key : ownKeys(cx, storage, KeyFilter::All)) {
          if (getOwnProperty(cx, storage, key)->attributes.has(Attribute::Enumerable)) {
            keys.push(cx.heap, key);
          }
        }
        return keys.span();
      }));
}

SEE_object* SEE_cfunction_make(SEE_interpreter* interp, SEE_call_fn_t function, SEE_string* name,
                               int length) {
  CFunction* made = SEE_NEW(interp, CFunction);
  SEE_native_init(&made->native, interp, &cFunctionClass, interp->Function_prototype);
  made->code = function;
  inEngine(interp, [&](Context& cx) {
    Object* storage = storageOf(interp, &made->native.object);
    defineValue(cx, storage, names::length(), Value::int32(length), Attributes());
    if (name != nullptr) {
      defineValue(cx, storage, names::name(), toEngine(cx, name), Attributes());
    }
    return storage;
  });
  return &made->native.object;
}
