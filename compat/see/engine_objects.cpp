// The engine's objects, as a host sees them.

#include "compat/see/bridge.h"
#include "runtime/core/conversions.h"
#include "runtime/core/operators.h"
#include "runtime/core/vm_hooks.h"
#include "runtime/ecma/object_prototype.h"

namespace jse::see {
namespace {

struct ObjectWrapper {
  SEE_object base;
  Object* object;
};

void engineGet(SEE_interpreter* interp, SEE_object* object, SEE_string* name, SEE_value* result) {
  *result = toHost(interp, inEngine(interp, [&](Context& cx) {
                     return getProperty(cx, wrappedObject(object), keyOf(cx, name));
                   }));
}

void enginePut(SEE_interpreter* interp, SEE_object* object, SEE_string* name, SEE_value* value,
               int flags) {
  if (flags != 0 && SEE_object_canput(interp, object, name) == 0) {
    return;
  }
  inEngine(interp, [&](Context& cx) {
    const Value given = toEngine(interp, *value);
    return flags == 0 ? setProperty(cx, wrappedObject(object), keyOf(cx, name), given,
                                    OnFailure::ReturnFalse)
                      : defineProperty(cx, wrappedObject(object), keyOf(cx, name),
                                       PropertyDescriptor::data(given, attributesOf(flags)),
                                       OnFailure::ReturnFalse);
  });
}

int canPut(SEE_interpreter* interp, SEE_object* object, SEE_string* name) {
  return inEngine(interp, [&](Context& cx) {
    const PropertyKey key = keyOf(cx, name);
    for (Object* holder = wrappedObject(object); holder != nullptr; holder = holder->prototype()) {
      if (const std::optional<OwnProperty> property = getOwnProperty(cx, holder, key)) {
        return allowsPut(*property);
      }
    }
    return wrappedObject(object)->isExtensible();
  });
}

int has(SEE_interpreter* interp, SEE_object* object, SEE_string* name) {
  return inEngine(
      interp, [&](Context& cx) { return hasProperty(cx, wrappedObject(object), keyOf(cx, name)); });
}

int remove(SEE_interpreter* interp, SEE_object* object, SEE_string* name) {
  return inEngine(interp, [&](Context& cx) {
    return deleteProperty(cx, wrappedObject(object), keyOf(cx, name), OnFailure::ReturnFalse);
  });
}

void engineDefaultValue(SEE_interpreter* interp, SEE_object* object, SEE_value* hint,
                        SEE_value* result) {
  *result = toHost(interp, inEngine(interp, [&](Context& cx) {
                     return toPrimitive(cx, wrappedObject(object), hintOf(interp, hint));
                   }));
}

SEE_enum* enumerator(SEE_interpreter* interp, SEE_object* object) {
  return enumerate(interp, inEngine(interp, [&](Context& cx) {
                     return ownKeys(cx, wrappedObject(object), KeyFilter::Enumerable).span();
                   }));
}

std::span<const Value> argumentsOf(SEE_interpreter* interp, int count, SEE_value** values) {
  HeapVector<Value> arguments;
  for (int i = 0; i < count; i++) {
    arguments.push(interp->engine->cx->heap, toEngine(interp, *values[i]));
  }
  return arguments.span();
}

void constructWith(SEE_interpreter* interp, SEE_object* self, SEE_object* /*receiver*/, int count,
                   SEE_value** values, SEE_value* result) {
  SEE_SET_OBJECT(result, toHost(interp, inEngine(interp, [&](Context& cx) {
                                  return construct(cx, wrappedObject(self),
                                                   argumentsOf(interp, count, values));
                                })));
}

void callWith(SEE_interpreter* interp, SEE_object* self, SEE_object* receiver, int count,
              SEE_value** values, SEE_value* result) {
  *result =
      toHost(interp, inEngine(interp, [&](Context& cx) {
               return call(cx, wrappedObject(self),
                           receiver != nullptr ? toEngine(interp, receiver) : Value::undefined(),
                           argumentsOf(interp, count, values));
             }));
}

int engineHasInstance(SEE_interpreter* interp, SEE_object* object, SEE_value* instance) {
  return inEngine(interp, [&](Context& cx) {
    return instanceOf(cx, toEngine(interp, *instance), wrappedObject(object));
  });
}

SEE_objectclass* classOf(SEE_interpreter* interp, Object* object) {
  const char* name = inEngine(interp, [&](Context& cx) { return ecma::classNameOf(cx, object); });
  const bool canCall = object->isCallable();
  const bool canConstruct = isConstructor(object);
  SEE_objectclass& found = interp->engine->wrapperClasses[{name, canCall, canConstruct}];
  if (found.Class == nullptr) {
    found = {SEE_intern_ascii(interp, name),
             engineGet,
             enginePut,
             canPut,
             has,
             remove,
             engineDefaultValue,
             enumerator,
             canConstruct ? constructWith : nullptr,
             canCall ? callWith : nullptr,
             canCall ? engineHasInstance : nullptr};
  }
  return &found;
}

// Without its Prototype, if it is new.
SEE_object* wrap(SEE_interpreter* interp, Object* object) {
  if (object == nullptr) {
    return nullptr;
  }
  SEE_object* known = hostObjectOf(object);
  known = known != nullptr ? known : interp->engine->wrappers.find(object);
  if (known != nullptr) {
    return known;
  }
  ObjectWrapper* wrapper = SEE_NEW(interp, ObjectWrapper);
  *wrapper = {{classOf(interp, object), nullptr}, object};
  // The collector does not see what the host's own allocator holds.
  if (GC_base(wrapper) == nullptr) {
    pin(interp, object);
  }
  interp->engine->wrappers.set(object, &wrapper->base);
  return &wrapper->base;
}

}  // namespace

SEE_object* toHost(SEE_interpreter* interp, Object* object) {
  SEE_object* first = wrap(interp, object);
  for (SEE_object* each = first; each != nullptr && wrappedObject(each) != nullptr;) {
    SEE_object* prototype = wrap(interp, wrappedObject(each)->prototype());
    each = std::exchange(each->Prototype, prototype) != prototype ? prototype : nullptr;
  }
  return first;
}

Object* wrappedObject(const SEE_object* object) {
  return object->objectclass->Get == engineGet
             ? reinterpret_cast<const ObjectWrapper*>(object)->object
             : nullptr;
}

Hint hintOf(const SEE_interpreter* interp, const SEE_value* hint) {
  const SEE_object* type = hint != nullptr && hint->type == SEE_OBJECT ? hint->u.object : nullptr;
  if (type == interp->String) {
    return Hint::String;
  }
  return type == interp->Number ? Hint::Number : Hint::Default;
}

}  // namespace jse::see

SEE_object* SEE_Object_new(SEE_interpreter* interp) {
  using namespace jse;
  return see::toHost(interp, see::inEngine(interp, [](Context& cx) { return Object::make(cx); }));
}
