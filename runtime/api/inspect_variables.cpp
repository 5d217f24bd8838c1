// A running script's variables, by name.

#include <algorithm>

#include "runtime/api/members.h"
#include "runtime/api/text_calls.h"
#include "runtime/core/string_builder.h"
#include "runtime/dialects/scriptease/vm/variables.h"
#include "runtime/vm/globals.h"
#include "runtime/vm/running_code.h"

using namespace jse;
using namespace jse::api;
using scriptease::NamedVariable;

namespace {

Object* makeActivationObject(Context& cx, const Frame& frame) {
  Object* object = Object::make(cx, static_cast<Object*>(nullptr));
  for (const NamedVariable& local : scriptease::localVariables(cx, frame)) {
    scriptease::addAlias(cx, object, PropertyKey::fromString(cx, local.name), local.reference);
  }
  return object;
}

bool isSameVariable(Reference& a, Reference& b) {
  const auto* first = a.tryAs<SlotReference>();
  const auto* second = b.tryAs<SlotReference>();
  return &a == &b || (first != nullptr && second != nullptr && first->scope == second->scope &&
                      first->slot == second->slot);
}

// Finds names as one script frame, which may be null, knows them.
class NameFinder {
 public:
  NameFinder(Context& cx, const Frame* frame, const Origin& origin)
      : cx_(cx), global_(origin.globalObject(cx)) {
    if (frame != nullptr) {
      locals_ = scriptease::localVariables(cx, *frame);
    }
  }

  // Each of these gives null if there is none.
  String* nameOf(Reference& variable) const {
    for (const NamedVariable& local : locals_) {
      if (isSameVariable(*local.reference, variable)) {
        return local.name;
      }
    }
    if (const auto* member = variable.tryAs<MemberReference>()) {
      return nameOfMember(*member);
    }
    const auto* slot = variable.tryAs<SlotReference>();
    return slot != nullptr && slot->name != nullptr ? slot->name : nameOfValue(variable.peek(cx_));
  }

  String* nameOfValue(Value value) const {
    String* name = nullptr;
    uint32_t count = 0;
    for (const NamedVariable& local : locals_) {
      if (local.reference->peek(cx_).isIdenticalTo(value)) {
        name = local.name;
        count++;
      }
    }
    for (const PropertyKey key :
         count == 0 ? ownKeys(cx_, global_, KeyFilter::Enumerable) : HeapVector<PropertyKey>()) {
      if (getOwnProperty(cx_, global_, key)->value.isIdenticalTo(value)) {
        name = key.toString(cx_);
        count++;
      }
    }
    return count == 1 ? name : nullptr;
  }

 private:
  String* nameOfMember(const MemberReference& member) const {
    Object* holder = member.object(cx_);
    String* prefix =
        holder != nullptr && holder != global_ && !member.isGlobal ? nameOfValue(holder) : nullptr;
    if (prefix == nullptr) {
      return member.key.toString(cx_);
    }
    StringBuilder path(cx_);
    path.append(prefix);
    path.append(member.key.isIndex() ? "[" : ".");
    path.append(member.key.toString(cx_));
    path.append(member.key.isIndex() ? "]" : "");
    return path.finish();
  }

  Context& cx_;
  Object* global_;
  HeapVector<NamedVariable> locals_;
};

}  // namespace

String* api::nameOfVariable(const ApiCall& call, const Variable& variable) {
  const NameFinder finder(call.cx(), scriptFrameFrom(call.frame()), call.globals());
  Reference* origin = originOf(variable);
  return origin != nullptr ? finder.nameOf(*origin) : finder.nameOfValue(*variable.place);
}

jseVariable jseFindVariable(jseContext jsecontext, const jsechar* name) {
  const ApiCall call(jsecontext, __func__);
  if (!call.require(name != nullptr, "the name is NULL")) {
    return nullptr;
  }
  Context& cx = call.cx();
  Reference* found = nullptr;
  call.run([&] {
    const PropertyKey key = keyOf(cx, name);
    const Frame* frame = call.frame();
    if (frame != nullptr && frame->code != nullptr) {
      found = scriptease::findVariable(cx, *frame, key);
    } else if (Object* holder = findGlobalHolder(cx, call.globals(), key)) {
      found = cx.heap.make<MemberReference>(cx, holder, key);
    }
  });
  return call.create(found, Lifetime::Temporary);
}

jseVariable jseActivationObject(jseContext jsecontext) {
  const ApiCall call(jsecontext, __func__);
  Object* object = nullptr;
  call.run([&] {
    const Frame* frame = scriptFrameFrom(call.frame());
    const bool isInFunction =
        frame != nullptr && frame->code->index != tokfmt::FunctionIndex::Entry;
    object = isInFunction ? makeActivationObject(call.cx(), *frame)
                          : call.globals().globalObject(call.cx());
  });
  return call.create(object, Lifetime::Temporary);
}

jsebool jseGetVariableName(jseContext jsecontext, jseVariable variableToFind, jsechar* buffer,
                           ulong bufferSize) {
  const ApiCall call(jsecontext, __func__);
  const Variable* variable = call.find(variableToFind);
  if (variable == nullptr ||
      !call.require(buffer != nullptr && bufferSize != 0, "there is no buffer")) {
    return False;
  }
  std::string_view text;
  call.run([&] {
    String* name = nameOfVariable(call, *variable);
    text = name != nullptr ? name->toUtf8(call.cx()) : text;
  });
  *std::copy_n(text.begin(), std::min<size_t>(text.size(), bufferSize - 1), buffer) = '\0';
  return text.data() != nullptr;
}
