// The members of objects.

#include <algorithm>

#include "runtime/api/data_types.h"
#include "runtime/api/members.h"
#include "runtime/core/storage.h"
#include "runtime/dialects/scriptease/core/array_span.h"
#include "runtime/dialects/scriptease/core/dynamic_object.h"
#include "runtime/dialects/scriptease/vm/attributes.h"
#include "runtime/vm/globals.h"

namespace jse::api {

Object* objectOrGlobal(const ApiCall& call, jseVariable handle) {
  Value value = Value::hole();
  if (handle != nullptr) {
    value = call.read(handle);
  } else {
    call.run([&] { value = call.globals().globalObject(call.cx()); });
  }
  if (!value.isHole() && !value.isObject() && call.host().hasOption(jseOptLenientConversion)) {
    value =
        value.isNullish() ? initialValue(call, jseTypeObject) : convert(call, value, jseToObject);
    call.write(handle, value);
  }
  return !value.isHole() && call.require(value.isObject(), "the variable is not an object")
             ? value.asObject()
             : nullptr;
}

}  // namespace jse::api

using namespace jse;
using namespace jse::api;

namespace {

// A name, or else an index.
struct MemberName {
  PropertyKey key(Context& cx) const { return name ? keyOf(cx, *name) : keyOfIndex(cx, index); }

  // A script's number would round a larger one, and so mean another member.
  bool isExact() const {
    constexpr int64_t kLargest = int64_t{1} << 53;
    return std::clamp<int64_t>(index, -kLargest, kLargest) == index;
  }

  std::optional<const char*> name;
  slong index = 0;
};

void putWhenEnded(HostState& host, Variable& variable) {
  variable.extras->putsWhenEnded = false;
  const Value held = *variable.place;
  Reference* member = variable.extras->origin;
  // What the hook calls must not end it again.
  variable.lifetime = Lifetime::Temporary;
  if (!attempt(host.cx, [&] { member->write(host.cx, dereference(host.cx, held)); })) {
    raiseException(host);
  }
}

bool isPresent(Context& cx, Object* object, PropertyKey key, jseActionFlags flags) {
  if (options::kScriptEase && key == nameOf(DialectName::Prototype)) {
    // What a host makes there, it goes on to fill.
    return (flags & jseDontCreateMember) != 0 ||
           object->prototype() != cx.intrinsic(Intrinsic::ObjectPrototype);
  }
  if ((flags & jseDontSearchPrototype) != 0) {
    return getOwnProperty(cx, object, key).has_value();
  }
  return hasProperty(cx, object, key);
}

// An object with `_get`, and no `_hasProperty` to say otherwise, has whatever that may give.
Value computedMember(Context& cx, Object* object, PropertyKey key, jseActionFlags flags) {
  const bool mayCompute = (flags & jseDontSearchPrototype) == 0 && involvesExotic(cx, object) &&
                          !isSpecialToScriptEase(key) &&
                          dynamic::findHook(cx, object, DialectName::Get) != nullptr &&
                          dynamic::findHook(cx, object, DialectName::HasProperty) == nullptr;
  return mayCompute ? getProperty(cx, object, key) : Value::undefined();
}

struct FoundMember {
  MemberReference* reference = nullptr;
  Value held = Value::hole();  // by the variable
  bool putsWhenEnded = false;
};

FoundMember findMember(Context& cx, Object* object, PropertyKey key, Value initial,
                       jseActionFlags flags) {
  const bool creates = (flags & jseDontCreateMember) == 0;
  cx.allowHostReserve();
  auto* reference = cx.heap.make<MemberReference>(cx, object, key);
  if ((flags & jseLockWrite) != 0 && involvesExotic(cx, object) && !isSpecialToScriptEase(key)) {
    return {reference, initial, true};
  }
  const bool isCopy = (flags & jseLockRead) != 0;
  if (!isPresent(cx, object, key, flags)) {
    if (const Value computed = computedMember(cx, object, key, flags); !computed.isUndefined()) {
      return {reference, isCopy ? computed : reference};
    }
    if (!creates) {
      return {};
    }
    cx.allowHostReserve(false);
    reference->write(cx, initial);
  }
  return {reference, isCopy ? reference->read(cx) : reference};
}

jseVariable member(const ApiCall& call, jseVariable objectVar, MemberName name, jseDataType type,
                   jseActionFlags flags) {
  constexpr jseActionFlags kLocks = jseLockRead | jseLockWrite;
  constexpr jseActionFlags kFlags =
      jseCreateVar | JSE_VN_CREATE | jseDontCreateMember | jseDontSearchPrototype | kLocks;
  if (!call.require(name.name.value_or("") != nullptr, "the name is NULL") ||
      !call.require(name.isExact(), "the index is out of range") ||
      !call.require((flags & ~kFlags) == 0, "unknown flag") ||
      !call.require((flags & kLocks) != kLocks,
                    "jseLockRead and jseLockWrite exclude each other")) {
    return nullptr;
  }
  Object* object = objectOrGlobal(call, objectVar);
  const Value initial = object != nullptr ? initialValue(call, type) : Value::hole();
  if (initial.isHole()) {
    return nullptr;
  }
  Context& cx = call.cx();
  FoundMember found;
  VariableExtras* extras = nullptr;
  const bool isFound = call.run([&] {
    cx.allowHostReserve((flags & jseDontCreateMember) != 0);
    const PropertyKey key = name.key(cx);
    Object* holder = objectVar == nullptr && (flags & jseDontSearchPrototype) == 0
                         ? findGlobalHolder(cx, call.globals(), key)
                         : nullptr;
    found = findMember(cx, holder != nullptr ? holder : object, key, initial, flags);
    extras = (flags & kLocks) != 0 ? cx.heap.make<VariableExtras>() : nullptr;
  });
  const bool isOwned = (flags & (jseCreateVar | JSE_VN_CREATE)) != 0;
  jseVariable handle =
      isFound ? call.create(found.held, isOwned ? Lifetime::Owned : Lifetime::Temporary) : nullptr;
  if (handle != nullptr && extras != nullptr) {
    extras->origin = found.reference;
    extras->putsWhenEnded = found.putsWhenEnded;
    call.find(handle)->extras = extras;
    call.host().putWhenEnded = putWhenEnded;
  }
  return handle;
}

jseVariable existingMember(const ApiCall& call, jseVariable objectVar, MemberName name,
                           jseActionFlags flags) {
  return member(call, objectVar, name, jseTypeUndefined, flags | jseDontCreateMember);
}

// Deleting may take more memory than is left, until the member's value is let go of.
void releaseValue(Context& cx, Object* object, PropertyKey key) {
  const auto own = involvesExotic(cx, object) ? std::nullopt : getOwnProperty(cx, object, key);
  if (own && own->slot != PropertyTable::kNotFound && own->attributes.has(Attribute::Writable) &&
      (own->value.isObject() || own->value.isString())) {
    storage::writeSlot(cx, object, own->slot, Value::undefined());
  }
}

// Where an enumeration goes on after the variable, which need not have come from one.
VariableExtras positionAfter(Context& cx, Object* object, const Variable* previous) {
  const MemberReference* member = previous != nullptr ? memberOf(*previous) : nullptr;
  if (member != nullptr && previous->extras != nullptr && !previous->extras->keys.empty() &&
      member->object(cx) == object) {
    return {.keys = previous->extras->keys, .nextKey = previous->extras->nextKey};
  }
  const std::span<const PropertyKey> keys = ownKeys(cx, object, KeyFilter::All).span();
  const auto* found = member != nullptr
                          ? std::find(keys.data(), keys.data() + keys.size(), member->key) + 1
                          : keys.data();
  return {.keys = keys, .nextKey = static_cast<uint32_t>(found - keys.data())};
}

using Filter = bool (*)(const OwnProperty& property);

jseVariable nextMember(const ApiCall& call, jseVariable objectVar, jseVariable previousVar,
                       const char** name, Filter isWanted) {
  if (name != nullptr) {
    *name = nullptr;
  }
  Object* object = objectOrGlobal(call, objectVar);
  const Variable* previous =
      object != nullptr && previousVar != nullptr ? call.find(previousVar) : nullptr;
  if (object == nullptr ||
      (previousVar != nullptr &&
       (previous == nullptr ||
        !call.require(memberOf(*previous) != nullptr, "the variable is not a member")))) {
    return nullptr;
  }
  Context& cx = call.cx();
  VariableExtras* extras = nullptr;
  Value reference = Value::hole();
  call.run([&] {
    extras = cx.heap.make<VariableExtras>(positionAfter(cx, object, previous));
    while (extras->nextKey < extras->keys.size()) {
      const PropertyKey key = extras->keys[extras->nextKey++];
      if (const auto property = getOwnProperty(cx, object, key); property && isWanted(*property)) {
        extras->name = key.toString(cx)->toUtf8(cx).data();
        reference = cx.heap.make<MemberReference>(cx, object, key);
        return;
      }
    }
  });
  jseVariable handle = call.create(reference, Lifetime::Temporary);
  if (handle != nullptr) {
    call.find(handle)->extras = extras;
    if (name != nullptr) {
      *name = extras->name;
    }
  }
  return handle;
}

}  // namespace

jseVariable jseMember(jseContext jsecontext, jseVariable objectVar, const jsechar* name,
                      jseDataType type) {
  return member({jsecontext, __func__}, objectVar, {name}, type, jseDefault);
}

jseVariable jseMemberEx(jseContext jsecontext, jseVariable objectVar, const jsechar* name,
                        jseDataType type, jseActionFlags flags) {
  return member({jsecontext, __func__}, objectVar, {name}, type, flags);
}

jseVariable jseIndexMember(jseContext jsecontext, jseVariable objectVar, slong index,
                           jseDataType type) {
  return member({jsecontext, __func__}, objectVar, {std::nullopt, index}, type, jseDefault);
}

jseVariable jseIndexMemberEx(jseContext jsecontext, jseVariable objectVar, slong index,
                             jseDataType type, jseActionFlags flags) {
  return member({jsecontext, __func__}, objectVar, {std::nullopt, index}, type, flags);
}

jseVariable jseGetMember(jseContext jsecontext, jseVariable objectVar, const jsechar* name) {
  return existingMember({jsecontext, __func__}, objectVar, {name}, jseDefault);
}

jseVariable jseGetMemberEx(jseContext jsecontext, jseVariable objectVar, const jsechar* name,
                           jseActionFlags flags) {
  return existingMember({jsecontext, __func__}, objectVar, {name}, flags);
}

jseVariable jseGetIndexMember(jseContext jsecontext, jseVariable objectVar, slong index) {
  return existingMember({jsecontext, __func__}, objectVar, {std::nullopt, index}, jseDefault);
}

jseVariable jseGetIndexMemberEx(jseContext jsecontext, jseVariable objectVar, slong index,
                                jseActionFlags flags) {
  return existingMember({jsecontext, __func__}, objectVar, {std::nullopt, index}, flags);
}

jseVariable jseGetNextMember(jseContext jsecontext, jseVariable objectVar,
                             jseVariable prevMemberVariable, const jsechar** name) {
  return nextMember({jsecontext, __func__}, objectVar, prevMemberVariable, name,
                    [](const OwnProperty& /*property*/) { return true; });
}

jseVariable jseGetNextFunction(jseContext jsecontext, jseVariable prevFunctionVariable,
                               const jsechar** name) {
  return nextMember(
      {jsecontext, __func__}, nullptr, prevFunctionVariable, name,
      [](const OwnProperty& property) { return as<Closure>(property.value) != nullptr; });
}

void jseDeleteMember(jseContext jsecontext, jseVariable objectVar, const jsechar* name) {
  const ApiCall call(jsecontext, __func__);
  if (!call.require(name != nullptr, "the name is NULL")) {
    return;
  }
  if (Object* object = objectOrGlobal(call, objectVar)) {
    call.run([&] {
      Context& cx = call.cx();
      cx.allowHostReserve();
      const PropertyKey key = keyOf(cx, name);
      if (tuning::kReclaimsEagerly && cx.isShortOfMemory) {
        releaseValue(cx, object, key);
      }
      scriptease::removeMember(cx, object, key);
    });
  }
}

jseVariable jseGetFunction(jseContext jsecontext, jseVariable objectVar,
                           const jsechar* functionName, jsebool errorIfNotFound) {
  const ApiCall call(jsecontext, __func__);
  jseVariable found = existingMember(call, objectVar, {functionName}, jseLockRead | jseCreateVar);
  Variable* variable = found != nullptr ? call.find(found) : nullptr;
  if (variable != nullptr && isCallable(variable->own)) {
    variable->lifetime = Lifetime::Temporary;
    call.endWithCall(*variable);
    return found;
  }
  if (variable != nullptr) {
    call.destroy(*variable);
  }
  if (errorIfNotFound != False && functionName != nullptr) {
    call.run([&] {
      throwError(call.cx(), ErrorType::Reference, "There is no function %",
                 {String::fromUtf8(call.cx(), functionName)});
    });
  }
  return nullptr;
}
