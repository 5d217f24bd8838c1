// The calls that only take text: each narrows it, and passes it on.

#include "runtime/api/wide/transcoding.h"
#include "seall.h"

using jse::api::wide::Transcoded;

namespace {

// A failed call gives no result.
void forgetResult(jseVariable* result) {
  if (result != nullptr) {
    *result = nullptr;
  }
}

}  // namespace

jsebool jseInterpretW(jseContext jsecontext, const jsewchar* sourceFile, const jsewchar* sourceText,
                      const void* pretokenizedBuffer, jseNewContextSettings settings,
                      jseInterpretMethod howToInterpret, jseContext localVarContext,
                      jseVariable* returnVar) {
  const Transcoded file(sourceFile);
  const Transcoded text(sourceText);
  if (!file.isReady("jseInterpret") || !text.isReady("jseInterpret")) {
    forgetResult(returnVar);
    return False;
  }
  return jseInterpret(jsecontext, file.get(), text.get(), pretokenizedBuffer, settings,
                      howToInterpret, localVarContext, returnVar);
}

jseContext jseInterpInitW(jseContext jsecontext, const jsewchar* sourceFile,
                          const jsewchar* sourceText, const void* pretokenizedBuffer,
                          jseNewContextSettings settings, jseInterpretMethod howToInterpret,
                          jseContext localVarContext, jseVariable* returnVar) {
  const Transcoded file(sourceFile);
  const Transcoded text(sourceText);
  if (!file.isReady("jseInterpInit") || !text.isReady("jseInterpInit")) {
    forgetResult(returnVar);
    return nullptr;
  }
  return jseInterpInit(jsecontext, file.get(), text.get(), pretokenizedBuffer, settings,
                       howToInterpret, localVarContext, returnVar);
}

void* jseCreateCodeTokenBufferW(jseContext jsecontext, const jsewchar* source,
                                jsebool sourceIsFileName, uint* bufferLen) {
  const Transcoded text(source);
  if (bufferLen != nullptr) {
    *bufferLen = 0;
  }
  return text.isReady("jseCreateCodeTokenBuffer")
             ? jseCreateCodeTokenBuffer(jsecontext, text.get(), sourceIsFileName, bufferLen)
             : nullptr;
}

void jsePreDefineLongW(jseContext jsecontext, const jsewchar* findString, slong replaceL) {
  const Transcoded name(findString);
  if (name.isReady("jsePreDefineLong")) {
    jsePreDefineLong(jsecontext, name.get(), replaceL);
  }
}

void jsePreDefineNumberW(jseContext jsecontext, const jsewchar* findString, jsenumber replaceL) {
  const Transcoded name(findString);
  if (name.isReady("jsePreDefineNumber")) {
    jsePreDefineNumber(jsecontext, name.get(), replaceL);
  }
}

void jsePreDefineStringW(jseContext jsecontext, const jsewchar* findString,
                         const jsewchar* replaceString) {
  const Transcoded name(findString);
  const Transcoded text(replaceString);
  if (name.isReady("jsePreDefineString") && text.isReady("jsePreDefineString")) {
    jsePreDefineString(jsecontext, name.get(), text.get());
  }
}

jseVariable jseMemberW(jseContext jsecontext, jseVariable objectVar, const jsewchar* name,
                       jseDataType type) {
  const Transcoded narrowName(name);
  return narrowName.isReady("jseMember") ? jseMember(jsecontext, objectVar, narrowName.get(), type)
                                         : nullptr;
}

jseVariable jseMemberExW(jseContext jsecontext, jseVariable objectVar, const jsewchar* name,
                         jseDataType type, jseActionFlags flags) {
  const Transcoded narrowName(name);
  return narrowName.isReady("jseMemberEx")
             ? jseMemberEx(jsecontext, objectVar, narrowName.get(), type, flags)
             : nullptr;
}

jseVariable jseGetMemberW(jseContext jsecontext, jseVariable objectVar, const jsewchar* name) {
  const Transcoded narrowName(name);
  return narrowName.isReady("jseGetMember") ? jseGetMember(jsecontext, objectVar, narrowName.get())
                                            : nullptr;
}

jseVariable jseGetMemberExW(jseContext jsecontext, jseVariable objectVar, const jsewchar* name,
                            jseActionFlags flags) {
  const Transcoded narrowName(name);
  return narrowName.isReady("jseGetMemberEx")
             ? jseGetMemberEx(jsecontext, objectVar, narrowName.get(), flags)
             : nullptr;
}

void jseDeleteMemberW(jseContext jsecontext, jseVariable objectVar, const jsewchar* name) {
  const Transcoded narrowName(name);
  if (narrowName.isReady("jseDeleteMember")) {
    jseDeleteMember(jsecontext, objectVar, narrowName.get());
  }
}

jseVariable jseGetFunctionW(jseContext jsecontext, jseVariable objectVar,
                            const jsewchar* functionName, jsebool errorIfNotFound) {
  const Transcoded name(functionName);
  return name.isReady("jseGetFunction")
             ? jseGetFunction(jsecontext, objectVar, name.get(), errorIfNotFound)
             : nullptr;
}

jseVariable jseCreateWrapperFunctionW(jseContext jsecontext, const jsewchar* functionName,
                                      jseLibraryFunction funcPtr, sword8 minVariableCount,
                                      sword8 maxVariableCount, jseVarAttributes varAttributes,
                                      jseFuncAttributes funcAttributes, void* data) {
  const Transcoded name(functionName);
  return name.isReady("jseCreateWrapperFunction")
             ? jseCreateWrapperFunction(jsecontext, name.get(), funcPtr, minVariableCount,
                                        maxVariableCount, varAttributes, funcAttributes, data)
             : nullptr;
}

jseVariable jseMemberWrapperFunctionW(jseContext jsecontext, jseVariable objectVar,
                                      const jsewchar* functionName, jseLibraryFunction funcPtr,
                                      sword8 minVariableCount, sword8 maxVariableCount,
                                      jseVarAttributes varAttributes,
                                      jseFuncAttributes funcAttributes, void* data) {
  const Transcoded name(functionName);
  return name.isReady("jseMemberWrapperFunction")
             ? jseMemberWrapperFunction(jsecontext, objectVar, name.get(), funcPtr,
                                        minVariableCount, maxVariableCount, varAttributes,
                                        funcAttributes, data)
             : nullptr;
}

jseVariable jseFindVariableW(jseContext jsecontext, const jsewchar* name) {
  const Transcoded narrowName(name);
  return narrowName.isReady("jseFindVariable") ? jseFindVariable(jsecontext, narrowName.get())
                                               : nullptr;
}

jsebool jseBreakpointTestW(jseContext jsecontext, const jsewchar* fileName, uword32 lineNumber) {
  const Transcoded name(fileName);
  return name.isReady("jseBreakpointTest") ? jseBreakpointTest(jsecontext, name.get(), lineNumber)
                                           : False;
}
