#pragma once

// The build's options. Test them with a plain `if`, so that both ways are always compiled; the
// optimiser and the linker then drop what is not used.

#include "jse/config.h"

namespace jse::options {

constexpr bool kBoehmGc = JSE_BUILT_BOEHM_GC;
constexpr bool kSourceFiles = JSE_BUILT_TOOLKIT_APPSOURCE;
constexpr bool kApiErrorNames = JSE_BUILT_API_ASSERTNAMES;
constexpr bool kAssertions = JSE_BUILT_ASSERTIONS;

constexpr bool kHosted = JSE_BUILT_HOSTED;
constexpr bool kHostControl = JSE_BUILT_HOST_CONTROL;
constexpr bool kMultipleGlobals = JSE_BUILT_MULTIPLE_GLOBAL;
constexpr bool kResources = JSE_BUILT_RESOURCES;

constexpr bool kScriptEase = JSE_BUILT_SCRIPTEASE;
constexpr bool kBuffers = JSE_BUILT_TYPE_BUFFER;
constexpr bool kCFunctions = JSE_BUILT_C_EXTENSIONS;
constexpr bool kConditionalCompile = JSE_BUILT_CONDITIONAL_COMPILE;
constexpr bool kDefine = JSE_BUILT_DEFINE;
constexpr bool kDynamicObjects = JSE_BUILT_DYNAMIC_OBJS;
constexpr bool kInclude = JSE_BUILT_INCLUDE;
constexpr bool kLink = JSE_BUILT_LINK;
constexpr bool kSecurity = JSE_BUILT_SECUREJSE;

constexpr bool kCmm = JSE_BUILT_CMM;
constexpr bool kExoticObjects = kScriptEase || JSE_BUILT_SEE;

constexpr bool kAnnexB = JSE_BUILT_ECMA_ANNEXB;
constexpr bool kDate = JSE_BUILT_ECMA_DATE;
constexpr bool kJson = JSE_BUILT_ECMA_JSON;
constexpr bool kMath = JSE_BUILT_ECMA_MATH;
constexpr bool kRegExp = JSE_BUILT_ECMA_REGEXP;
constexpr bool kTranscendentalMath = JSE_BUILT_ECMA_TRANSCENDENTAL;
constexpr bool kTypedArrays = JSE_BUILT_ECMA_TYPEDARRAY;
constexpr bool kUri = JSE_BUILT_ECMA_URI;

}  // namespace jse::options
