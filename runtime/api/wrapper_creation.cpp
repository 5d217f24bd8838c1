// Wrapper functions that are in no table.

#include "runtime/api/byte_buffer.h"
#include "runtime/api/members.h"
#include "runtime/api/wrapper_function.h"
#include "runtime/dialects/scriptease/core/dynamic_object.h"
#include "runtime/dialects/scriptease/vm/attributes.h"

using namespace jse;
using namespace jse::api;

namespace {

// Null after a failure.
Object* makeFunction(const ApiCall& call, const jseFunctionDescription& entry, void* data) {
  const char* fault = faultOfAttributes(entry);
  if (!call.require(entry.FunctionName != nullptr, "the name is NULL") ||
      !call.require(entry.FuncPtr != nullptr, "the function is NULL") ||
      !call.require(fault == nullptr, fault)) {
    return nullptr;
  }
  Context& cx = call.cx();
  Object* function = nullptr;
  call.run([&] {
    const auto* library = cx.heap.make<Library>(Library{.data = data});
    const char* name = joinText(cx, {entry.FunctionName}).data();
    Object* made = NativeFunction::make(cx, *makeWrapperSpec(cx, name, entry, *library));
    addPrototypeTo(cx, made);
    function = made;
  });
  return function;
}

Attributes attributesOf(const jseFunctionDescription& entry) {
  return scriptease::toPropertyAttributes(
      static_cast<scriptease::VariableAttribute>(entry.VarAttributes));
}

}  // namespace

jseVariable jseCreateWrapperFunction(jseContext jsecontext, const jsechar* functionName,
                                     jseLibraryFunction funcPtr, sword8 minVariableCount,
                                     sword8 maxVariableCount, jseVarAttributes varAttributes,
                                     jseFuncAttributes funcAttributes, void* data) {
  const ApiCall call(jsecontext, __func__);
  const jseFunctionDescription entry = JSE_LIBMETHOD(
      functionName, funcPtr, minVariableCount, maxVariableCount, varAttributes, funcAttributes);
  Value held = makeFunction(call, entry, data);
  if (!held.isHole() && varAttributes != jseDefaultAttr) {
    if (call.share(held) == nullptr) {
      return nullptr;
    }
    as<Reference>(held)->tryAs<CellReference>()->attributes = attributesOf(entry);
  }
  return call.create(held, Lifetime::Owned);
}

jseVariable jseMemberWrapperFunction(jseContext jsecontext, jseVariable objectVar,
                                     const jsechar* functionName, jseLibraryFunction funcPtr,
                                     sword8 minVariableCount, sword8 maxVariableCount,
                                     jseVarAttributes varAttributes,
                                     jseFuncAttributes funcAttributes, void* data) {
  const ApiCall call(jsecontext, __func__);
  const jseFunctionDescription entry = JSE_LIBMETHOD(
      functionName, funcPtr, minVariableCount, maxVariableCount, varAttributes, funcAttributes);
  Object* holder = objectOrGlobal(call, objectVar);
  Object* function = holder != nullptr ? makeFunction(call, entry, data) : nullptr;
  if (function == nullptr) {
    return nullptr;
  }
  Reference* member = nullptr;
  call.run([&] {
    Context& cx = call.cx();
    const PropertyKey key = keyOf(cx, functionName);
    defineMember(cx, holder, key, function, attributesOf(entry));
    member = cx.heap.make<MemberReference>(cx, holder, key);
  });
  return call.create(member, Lifetime::Temporary);
}
