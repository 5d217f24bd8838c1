// What a host calls on any object; the methods that do nothing; and enumerators.

#include "compat/see/bridge.h"

using namespace jse;
using namespace jse::see;

namespace {

template <typename Method>
Method require(SEE_interpreter* interp, const SEE_object* object, Method SEE_objectclass::* member,
               const char* name) {
  if (object == nullptr || object->objectclass->*member == nullptr) {
    SEE_error_throw(interp, interp->TypeError, "The object has no %s method", name);
  }
  return object->objectclass->*member;
}

void checkArguments(SEE_interpreter* interp, int count, SEE_value** values) {
  constexpr int kMostArguments = 1 << 24;
  if (count < 0 || count > kMostArguments) {
    SEE_error_throw(interp, interp->RangeError, "A call cannot have %d arguments", count);
  }
  if (count > 0 && values == nullptr) {
    SEE_error_throw(interp, interp->TypeError, "The host has given NULL for the arguments");
  }
}

SEE_string* interned(SEE_interpreter* interp, SEE_string* name) {
  return name->is_interned != 0 && name->interpreter == interp
             ? name
             : internWeakly(interp, unitsOf(name));
}

struct NameList {
  SEE_enum base;
  SEE_string** names;
  size_t count;
  size_t position;
};

NameList& listOf(SEE_enum* enumerator) {
  return *reinterpret_cast<NameList*>(enumerator);
}

constexpr SEE_enumclass kNameListClass = {
    [](SEE_interpreter* /*interp*/, SEE_enum* enumerator) { listOf(enumerator).position = 0; },
    [](SEE_interpreter* /*interp*/, SEE_enum* enumerator, int* isHidden) {
      NameList& list = listOf(enumerator);
      if (isHidden != nullptr) {
        *isHidden = 0;
      }
      return list.position < list.count ? list.names[list.position++] : nullptr;
    }};

}  // namespace

SEE_enum* see::enumerate(SEE_interpreter* interp, std::span<const PropertyKey> keys) {
  NameList* list = SEE_NEW(interp, NameList);
  list->base.enumclass = &kNameListClass;
  list->names = SEE_NEW_ARRAY(interp, SEE_string*, keys.size());
  for (const PropertyKey key : keys) {
    list->names[list->count++] = nameOf(interp, key);
  }
  return &list->base;
}

Attributes see::attributesOf(int flags) {
  Attributes attributes;
  attributes.set(Attribute::Writable, (flags & SEE_ATTR_READONLY) == 0);
  attributes.set(Attribute::Enumerable, (flags & SEE_ATTR_DONTENUM) == 0);
  attributes.set(Attribute::Configurable, (flags & SEE_ATTR_DONTDELETE) == 0);
  return attributes;
}

bool see::allowsPut(const OwnProperty& property) {
  return property.isAccessor() ? !property.accessors().setter.isUndefined()
                               : property.attributes.has(Attribute::Writable);
}

void SEE_object_get(SEE_interpreter* interp, SEE_object* object, SEE_string* name, SEE_value* res) {
  require(interp, object, &SEE_objectclass::Get, "Get")(interp, object, interned(interp, name),
                                                        res);
}

void SEE_object_put(SEE_interpreter* interp, SEE_object* object, SEE_string* name, SEE_value* val,
                    int flags) {
  require(interp, object, &SEE_objectclass::Put, "Put")(interp, object, interned(interp, name), val,
                                                        flags);
}

int SEE_object_canput(SEE_interpreter* interp, SEE_object* object, SEE_string* name) {
  return require(interp, object, &SEE_objectclass::CanPut, "CanPut")(interp, object,
                                                                     interned(interp, name));
}

int SEE_object_hasproperty(SEE_interpreter* interp, SEE_object* object, SEE_string* name) {
  return require(interp, object, &SEE_objectclass::HasProperty, "HasProperty")(
      interp, object, interned(interp, name));
}

int SEE_object_delete(SEE_interpreter* interp, SEE_object* object, SEE_string* name) {
  return require(interp, object, &SEE_objectclass::Delete, "Delete")(interp, object,
                                                                     interned(interp, name));
}

void SEE_object_defaultvalue(SEE_interpreter* interp, SEE_object* object, SEE_value* hint,
                             SEE_value* res) {
  require(interp, object, &SEE_objectclass::DefaultValue, "DefaultValue")(interp, object, hint,
                                                                          res);
}

SEE_enum* SEE_object_enumerator(SEE_interpreter* interp, SEE_object* object) {
  return require(interp, object, &SEE_objectclass::enumerator, "enumerator")(interp, object);
}

void SEE_object_construct(SEE_interpreter* interp, SEE_object* self, SEE_object* thisobj, int argc,
                          SEE_value** argv, SEE_value* res) {
  checkArguments(interp, argc, argv);
  require(interp, self, &SEE_objectclass::Construct, "Construct")(interp, self, thisobj, argc, argv,
                                                                  res);
}

void SEE_object_call(SEE_interpreter* interp, SEE_object* self, SEE_object* thisobj, int argc,
                     SEE_value** argv, SEE_value* res) {
  checkArguments(interp, argc, argv);
  require(interp, self, &SEE_objectclass::Call, "Call")(
      interp, self, thisobj != nullptr ? thisobj : interp->Global, argc, argv, res);
}

int SEE_object_hasinstance(SEE_interpreter* interp, SEE_object* object, SEE_value* instance) {
  return require(interp, object, &SEE_objectclass::HasInstance, "HasInstance")(interp, object,
                                                                               instance);
}

void SEE_no_get(SEE_interpreter* /*interp*/, SEE_object* /*object*/, SEE_string* /*name*/,
                SEE_value* res) {
  SEE_SET_UNDEFINED(res);
}

void SEE_no_put(SEE_interpreter* /*interp*/, SEE_object* /*object*/, SEE_string* /*name*/,
                SEE_value* /*val*/, int /*flags*/) {}

int SEE_no_canput(SEE_interpreter* /*interp*/, SEE_object* /*object*/, SEE_string* /*name*/) {
  return 0;
}

int SEE_no_hasproperty(SEE_interpreter* /*interp*/, SEE_object* /*object*/, SEE_string* /*name*/) {
  return 0;
}

int SEE_no_delete(SEE_interpreter* /*interp*/, SEE_object* /*object*/, SEE_string* /*name*/) {
  return 0;
}

void SEE_no_defaultvalue(SEE_interpreter* interp, SEE_object* /*object*/, SEE_value* /*hint*/,
                         SEE_value* /*res*/) {
  SEE_error_throw(interp, interp->TypeError, "The object has no default value");
}

SEE_enum* SEE_no_enumerator(SEE_interpreter* interp, SEE_object* /*object*/) {
  return enumerate(interp, {});
}
