/* The wide form of all that has a jsechar or counts them. Each is like the one without the W, but
 * its text is UTF-16, and its lengths and offsets count code units. With JSE_UNICODE the plain
 * names stand for these; docs/unicode.md is the guide. Not on bare metal. */

#ifndef JSE_WIDE_H
#define JSE_WIDE_H

#include "context.h"
#include "inspect.h"
#include "interpret.h"
#include "library.h"
#include "member.h"
#include "resource.h"
#include "types.h"
#include "variable.h"
#include "wrapper.h"

/* The type that the compiler's 16-bit literals have. */
#if defined(__SIZEOF_WCHAR_T__) && __SIZEOF_WCHAR_T__ == 2
typedef wchar_t jsewchar;
#define JSE_WIDE_LITERAL(text) L##text
#elif defined(__cplusplus) && __cplusplus >= 201103L
typedef char16_t jsewchar;
#define JSE_WIDE_LITERAL(text) u##text
#else
typedef uint16_t jsewchar;
#define JSE_WIDE_LITERAL(text) u##text
#endif

JSE_BEGIN_DECLARATIONS

struct jseToolkitAppSourceW {
  jsewchar* code;
  const jsewchar* name;
  uint lineNumber;
  void* userdata;
};
typedef struct jseToolkitAppSourceW jseToolkitAppSourceW;

typedef void (*jseErrorMessageFuncW)(jseContext jsecontext, const jsewchar* errorString);
typedef jsebool (*jseFileFindFuncW)(jseContext jsecontext, const jsewchar* fileSpec,
                                    jsewchar* filePathResults, uint filePathLen, jsebool findLink);
typedef jsebool (*jseGetSourceFuncW)(jseContext jsecontext, struct jseToolkitAppSourceW* source,
                                     jseToolkitAppSourceFlags flag);

struct jseExternalLinkParametersW {
  jseErrorMessageFuncW PrintErrorFunc;
  jseFileFindFuncW FileFindFunc;
  jseGetSourceFuncW GetSourceFunc;
  jseLinkOptions options;
  ulong hashTableSize;
  jseMayIContinueFunc MayIContinue;
  jseAtErrorFunc AtErrorFunc;
  jseAppLinkFunc AppLinkFunc;
  const jsewchar* jseSecureCode;
  jseVariable jseSecurityInit;
  jseVariable jseSecurityTerm;
  jseVariable jseSecurityGuard;
  jseVariable securityVariable;
};
typedef struct jseExternalLinkParametersW jseExternalLinkParametersW;

/* The file's name and its content are UTF-8 to the system, and so is standard error. */
void ToolkitAppPrintErrorW(jseContext jsecontext, const jsewchar* errorString);
jsebool ToolkitAppFileSearchW(jseContext jsecontext, const jsewchar* fileSpec,
                              jsewchar* filePathResults, uint filePathLen, jsebool findLink);
jsebool ToolkitAppGetSourceFuncW(jseContext jsecontext, struct jseToolkitAppSourceW* source,
                                 jseToolkitAppSourceFlags flag);

/* These make a context whose link parameters are wide. All other calls work on any context. */
jseContext jseInitializeExternalLinkW(void* linkData,
                                      const struct jseExternalLinkParametersW* linkParms,
                                      const jsewchar* globalVarName, const char* accessKey);
jseContext jseInitializeExternalLinkInBlockW(void* block, size_t size, void* linkData,
                                             const struct jseExternalLinkParametersW* linkParms,
                                             const jsewchar* globalVarName);
/* It is refused for a context that was made otherwise. */
struct jseExternalLinkParametersW* jseGetExternalLinkParametersW(jseContext jsecontext);

const jsewchar* jseGetLastApiErrorW(void);

typedef const jsewchar* (*jseGetResourceFuncW)(jseContext jsecontext, uint id);
jsebool jseSetResourceFuncW(jseContext jsecontext, jseGetResourceFuncW getResource);
const jsewchar* jseGetResourceTextW(uint id);

jsebool jseInterpretW(jseContext jsecontext, const jsewchar* sourceFile, const jsewchar* sourceText,
                      const void* pretokenizedBuffer, jseNewContextSettings settings,
                      jseInterpretMethod howToInterpret, jseContext localVarContext,
                      jseVariable* returnVar);
jseContext jseInterpInitW(jseContext jsecontext, const jsewchar* sourceFile,
                          const jsewchar* sourceText, const void* pretokenizedBuffer,
                          jseNewContextSettings settings, jseInterpretMethod howToInterpret,
                          jseContext localVarContext, jseVariable* returnVar);
void* jseCreateCodeTokenBufferW(jseContext jsecontext, const jsewchar* source,
                                jsebool sourceIsFileName, uint* bufferLen);
void jsePreDefineLongW(jseContext jsecontext, const jsewchar* findString, slong replaceL);
void jsePreDefineNumberW(jseContext jsecontext, const jsewchar* findString, jsenumber replaceL);
void jsePreDefineStringW(jseContext jsecontext, const jsewchar* findString,
                         const jsewchar* replaceString);

/* Here jseToBytes gives the code units of a string, in the processor's byte order. */
jseVariable jseCreateConvertedVariableW(jseContext jsecontext, jseVariable variable,
                                        jseConversionTarget targetType);
jseVariable jseCreateSiblingVariableW(jseContext jsecontext, jseVariable olderSiblingVar,
                                      slong elementOffsetFromOlderSibling);
ulong jseGetArrayLengthW(jseContext jsecontext, jseVariable variable, slong* minIndex);
void jseSetArrayLengthW(jseContext jsecontext, jseVariable variable, slong minIndex, ulong length);

/* Every code unit crosses as it is, lone surrogates too. */
const jsewchar* jseGetStringW(jseContext jsecontext, jseVariable variable, ulong* filled);
jsewchar* jseGetWriteableStringW(jseContext jsecontext, jseVariable variable, ulong* filled);
ulong jseCopyStringW(jseContext jsecontext, jseVariable variable, jsewchar* buffer, ulong start,
                     ulong length);
void jsePutStringW(jseContext jsecontext, jseVariable variable, const jsewchar* data);
void jsePutStringLengthW(jseContext jsecontext, jseVariable variable, const jsewchar* data,
                         ulong size);

jseVariable jseMemberW(jseContext jsecontext, jseVariable objectVar, const jsewchar* name,
                       jseDataType type);
jseVariable jseMemberExW(jseContext jsecontext, jseVariable objectVar, const jsewchar* name,
                         jseDataType type, jseActionFlags flags);
jseVariable jseGetMemberW(jseContext jsecontext, jseVariable objectVar, const jsewchar* name);
jseVariable jseGetMemberExW(jseContext jsecontext, jseVariable objectVar, const jsewchar* name,
                            jseActionFlags flags);
jseVariable jseGetNextMemberW(jseContext jsecontext, jseVariable objectVar,
                              jseVariable prevMemberVariable, const jsewchar** name);
jseVariable jseGetNextFunctionW(jseContext jsecontext, jseVariable prevFunctionVariable,
                                const jsewchar** name);
void jseDeleteMemberW(jseContext jsecontext, jseVariable objectVar, const jsewchar* name);
jseVariable jseGetFunctionW(jseContext jsecontext, jseVariable objectVar,
                            const jsewchar* functionName, jsebool errorIfNotFound);

/* The same macros fill it. The text for JSE_VARASSIGN and JSE_VARSTRING is wide too. */
struct jseFunctionDescriptionW {
  const jsewchar* FunctionName;
  jseLibraryFunction FuncPtr;
  sword8 MinVariableCount;
  sword8 MaxVariableCount;
  jseVarAttributes VarAttributes;
  jseFuncAttributes FuncAttributes;
  uword16 Kind;
  const void* Data;
};
typedef struct jseFunctionDescriptionW jseFunctionDescriptionW;

void jseAddLibraryW(jseContext jsecontext, const jsewchar* objectVariableName,
                    const struct jseFunctionDescriptionW* functionTable, void* initLibData,
                    jseLibraryInitFunction libInitFunction, jseLibraryTermFunction libTermFunction);
jseVariable jseCreateWrapperFunctionW(jseContext jsecontext, const jsewchar* functionName,
                                      jseLibraryFunction funcPtr, sword8 minVariableCount,
                                      sword8 maxVariableCount, jseVarAttributes varAttributes,
                                      jseFuncAttributes funcAttributes, void* data);
jseVariable jseMemberWrapperFunctionW(jseContext jsecontext, jseVariable objectVar,
                                      const jsewchar* functionName, jseLibraryFunction funcPtr,
                                      sword8 minVariableCount, sword8 maxVariableCount,
                                      jseVarAttributes varAttributes,
                                      jseFuncAttributes funcAttributes, void* data);

/* As for printf, but %s and %ls take wide text, %c and %lc a code unit, and %hs UTF-8. From a
 * conversion that it does not have, such as %n or %1$d, the rest of the format is copied as it
 * is. */
void jseLibErrorPrintfW(jseContext jsecontext, const jsewchar* format, ...);

jseVariable jseFindVariableW(jseContext jsecontext, const jsewchar* name);
const jsewchar* jseCurrentFunctionNameW(jseContext jsecontext);
jsebool jseGetVariableNameW(jseContext jsecontext, jseVariable variableToFind, jsewchar* buffer,
                            ulong bufferSize);
const jsewchar* jseLocateSourceW(jseContext jsecontext, uint* lineNumber);
jsebool jseBreakpointTestW(jseContext jsecontext, const jsewchar* fileName, uword32 lineNumber);
jsewchar** jseGetFileNameListW(jseContext jsecontext, int* number);

JSE_END_DECLARATIONS

#endif
