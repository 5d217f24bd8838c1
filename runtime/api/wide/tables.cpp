// A library with a wide table gets a narrow copy, which the context keeps in its place.

#include "runtime/api/api_call.h"
#include "runtime/api/wide/transcoding.h"

using namespace jse;
using namespace jse::api;
using namespace jse::api::wide;

namespace {

jseFunctionDescription narrowEntry(Context& cx, const jseFunctionDescriptionW& entry) {
  const bool hasText = entry.Kind == JSE_ENTRY_ASSIGN || entry.Kind == JSE_ENTRY_STRING;
  return {
      .FunctionName = transcodeInHeap(cx, entry.FunctionName),
      .FuncPtr = entry.FuncPtr,
      .MinVariableCount = entry.MinVariableCount,
      .MaxVariableCount = entry.MaxVariableCount,
      .VarAttributes = entry.VarAttributes,
      .FuncAttributes = entry.FuncAttributes,
      .Kind = entry.Kind,
      .Data = hasText ? transcodeInHeap(cx, static_cast<const char16_t*>(entry.Data)) : entry.Data};
}

const jseFunctionDescription* narrowTable(Context& cx, const jseFunctionDescriptionW* table) {
  size_t count = 0;
  while (table[count].FunctionName != nullptr) {
    count++;
  }
  auto* narrow = cx.heap.makeArray<jseFunctionDescription>(count + 1);
  for (size_t i = 0; i < count; i++) {
    narrow[i] = narrowEntry(cx, table[i]);
  }
  narrow[count] = JSE_FUNC_END;
  return narrow;
}

}  // namespace

void jseAddLibraryW(jseContext jsecontext, const jsewchar* objectVariableName,
                    const jseFunctionDescriptionW* functionTable, void* initLibData,
                    jseLibraryInitFunction libInitFunction,
                    jseLibraryTermFunction libTermFunction) {
  const ApiCall call(jsecontext, "jseAddLibrary");
  if (!call.require(functionTable != nullptr, "the table is NULL")) {
    return;
  }
  const char* name = nullptr;
  const jseFunctionDescription* table = nullptr;
  const bool isCopied = call.run([&] {
    name = transcodeInHeap(call.cx(), objectVariableName);
    table = narrowTable(call.cx(), functionTable);
  });
  if (call.require(isCopied, "out of memory")) {
    jseAddLibrary(jsecontext, name, table, initLibData, libInitFunction, libTermFunction);
  }
}
