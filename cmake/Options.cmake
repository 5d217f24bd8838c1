# The options that decide what is in the engine. docs/build-options.md describes them.
#
# An option is asked for through CMake or in JSE_OPTIONS_FILE. Otherwise it is AUTO, and follows the
# others. After this file, the variable of each option's name holds ON or OFF.

include(${CMAKE_CURRENT_LIST_DIR}/OptionsFile.cmake)

set(JSE_OPTIONS_FILE "" CACHE FILEPATH "A jseopt.h to take the options from")

# The parts of the standard library that can be left out, and those that cannot.
set(JSE_LIBRARY_PARTS ANNEXB DATE JSON MATH REGEXP TRANSCENDENTAL TYPEDARRAY URI)
set(JSE_CORE_PARTS ARRAY BOOLEAN FUNCTION ISFINITE ISNAN NUMBER OBJECT PARSEFLOAT PARSEINT STRING)

# The parts of ScriptEase that can be left out.
set(JSE_DIALECT_PARTS C_EXTENSIONS CONDITIONAL_COMPILE DEFINE DYNAMIC_OBJS INCLUDE LINK SECUREJSE
  TYPE_BUFFER)

# Sets `out` to ON or OFF if the option was asked for, and otherwise to AUTO.
function(_jse_request name out)
  string(TOUPPER "${${name}}" value)
  if(value MATCHES "^(ON|1|TRUE|YES|Y)$")
    set(value ON)
  elseif(value MATCHES "^(OFF|0|FALSE|NO|N)$")
    set(value OFF)
  elseif(value MATCHES "^(AUTO)?$")
    set(value AUTO)
  else()
    message(FATAL_ERROR "${name} must be ON, OFF or AUTO, not \"${${name}}\".")
  endif()
  if(DEFINED file_${name})
    if(NOT value STREQUAL "AUTO" AND NOT value STREQUAL file_${name})
      message(FATAL_ERROR "${name} is ${value} in CMake but ${file_${name}} in "
        "${JSE_OPTIONS_FILE}. Change one of them, or pass -D${name}=AUTO.")
    endif()
    set(value ${file_${name}})
  endif()
  set(${out} ${value} PARENT_SCOPE)
endfunction()

# _jse_option(name description DEFAULT condition...)
function(_jse_option name description)
  cmake_parse_arguments(PARSE_ARGV 2 arg "" "" DEFAULT)
  set(${name} AUTO CACHE STRING "${description}")
  set_property(CACHE ${name} PROPERTY STRINGS AUTO ON OFF)
  _jse_request(${name} value)
  if(value STREQUAL "AUTO")
    set(value OFF)
    if(${arg_DEFAULT})
      set(value ON)
    endif()
  endif()
  set(${name} ${value} PARENT_SCOPE)
endfunction()

# _jse_refuse(reason WHEN condition...)
function(_jse_refuse reason)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "" WHEN)
  if(${arg_WHEN})
    message(FATAL_ERROR "${reason}")
  endif()
endfunction()

# For a flag of the original that has only one possible value here.
function(_jse_fixed name possible reason)
  _jse_request(${name} value)
  if(NOT value STREQUAL "AUTO" AND NOT value STREQUAL possible)
    message(FATAL_ERROR "${name} cannot be ${value}: ${reason}.")
  endif()
endfunction()

# Any other macro, such as one that tuned the original's internals, is accepted and does nothing.
set(file_names "")
if(JSE_OPTIONS_FILE)
  set(known API_ASSERTNAMES BOEHM_GC COMPILER "ECMA_.*" FLOATING_POINT JIT MIN_MEMORY PROTOTYPES
    TOKENDST TOKENSRC TOOLKIT_APPSOURCE UNICODE HOST_CONTROL MULTIPLE_GLOBAL RESOURCES SCRIPTEASE
    DEBUGGABLE DSP_ALL CMM EJ SEE WML
    ${JSE_DIALECT_PARTS} "(CLIB|LANG|SCREEN|SELIB|TEST)_.+")
  list(JOIN known "|" known)
  cmake_path(ABSOLUTE_PATH JSE_OPTIONS_FILE OUTPUT_VARIABLE path)
  jse_read_options_file(${path} "JSE_(${known})" file_names)
endif()

get_cmake_property(variable_names VARIABLES)
foreach(name IN LISTS variable_names file_names)
  if(name MATCHES "^JSE_ECMA_(.*)")
    if(CMAKE_MATCH_1 IN_LIST JSE_CORE_PARTS)
      _jse_fixed(${name} ON "that part of the standard library is in every build")
    elseif(NOT CMAKE_MATCH_1 IN_LIST JSE_LIBRARY_PARTS AND NOT name MATCHES "^JSE_ECMA_(ALL|BUFFER)$")
      list(JOIN JSE_LIBRARY_PARTS ", " parts)
      # Or the mistake would outlive its correction.
      unset(${name} CACHE)
      message(FATAL_ERROR "${name} is not an option. After JSE_ECMA_ may come ALL, BUFFER, ${parts}.")
    endif()
  endif()
endforeach()
_jse_fixed(JSE_FLOATING_POINT ON "numbers are always 64-bit floating point")
_jse_fixed(JSE_PROTOTYPES ON "objects always inherit")

set(hosted ON)
if(CMAKE_SYSTEM_NAME STREQUAL "Generic")
  set(hosted OFF)
  _jse_fixed(JSE_UNICODE OFF "the wide form of the C API needs an operating system")
endif()

_jse_option(JSE_COMPILER "Build the compiler, the `jse` library and `sec`" DEFAULT hosted)
_jse_option(JSE_MIN_MEMORY "Favour small code and data over speed" DEFAULT OFF)
_jse_option(JSE_JIT "Build the JIT plug-in, if LLVM 19 is found"
  DEFAULT JSE_COMPILER AND hosted AND NOT JSE_MIN_MEMORY)
_jse_option(JSE_BOEHM_GC "Use Boehm GC for a context that is given no block of memory"
  DEFAULT hosted)
_jse_option(JSE_TOKENSRC "The host makes token files" DEFAULT JSE_COMPILER)
_jse_option(JSE_TOKENDST "The host runs token files" DEFAULT ON)
_jse_option(JSE_TOOLKIT_APPSOURCE "Let the C API read source files" DEFAULT hosted)
_jse_option(JSE_API_ASSERTNAMES "Name the function in the C API's error messages" DEFAULT ON)
_jse_option(JSE_HOST_CONTROL "Let the host watch, step and interrupt scripts"
  DEFAULT hosted OR NOT JSE_MIN_MEMORY)
_jse_option(JSE_MULTIPLE_GLOBAL "Let scripts have global objects of their own" DEFAULT hosted)
_jse_option(JSE_RESOURCES "Let the host replace the text of messages" DEFAULT hosted)
_jse_option(JSE_BUILD_TESTS "Build the tests"
  DEFAULT PROJECT_IS_TOP_LEVEL AND JSE_COMPILER AND NOT CMAKE_CROSSCOMPILING)
_jse_option(JSE_SHARED_LIBS "Hosts link shared libraries, not static ones" DEFAULT hosted)
_jse_option(JSE_INSTALL "Add the rules for `cmake --install`" DEFAULT PROJECT_IS_TOP_LEVEL)

set(dialect_requests "")
foreach(part IN LISTS JSE_DIALECT_PARTS ITEMS ECMA_BUFFER LANG_ALL TEST_ALL)
  _jse_request(JSE_${part} request)
  list(APPEND dialect_requests ${request})
endforeach()
_jse_option(JSE_SCRIPTEASE "The ScriptEase dialect" DEFAULT hosted OR "ON" IN_LIST dialect_requests)
_jse_option(JSE_C_EXTENSIONS "ScriptEase's cfunction" DEFAULT JSE_SCRIPTEASE)
_jse_option(JSE_CONDITIONAL_COMPILE "ScriptEase's #if" DEFAULT JSE_SCRIPTEASE)
_jse_option(JSE_DEFINE "ScriptEase's #define" DEFAULT JSE_SCRIPTEASE)
_jse_option(JSE_DYNAMIC_OBJS "ScriptEase's _get, _put and their like" DEFAULT JSE_SCRIPTEASE)
_jse_option(JSE_INCLUDE "ScriptEase's #include" DEFAULT JSE_SCRIPTEASE)
_jse_option(JSE_LINK "ScriptEase's #link" DEFAULT JSE_SCRIPTEASE AND hosted)
_jse_option(JSE_SECUREJSE "ScriptEase's security manager" DEFAULT JSE_SCRIPTEASE)
_jse_option(JSE_TYPE_BUFFER "ScriptEase's buffer type" DEFAULT JSE_SCRIPTEASE)

set(can_debug hosted AND JSE_HOST_CONTROL AND JSE_SCRIPTEASE)
_jse_option(JSE_DEBUGGABLE "The debugger, and debugme.h" DEFAULT ${can_debug} AND NOT JSE_MIN_MEMORY)
_jse_refuse("JSE_DEBUGGABLE needs JSE_HOST_CONTROL, JSE_SCRIPTEASE and an operating system."
  WHEN JSE_DEBUGGABLE AND NOT (${can_debug}))
set(can_distribute hosted AND JSE_DYNAMIC_OBJS AND JSE_SECUREJSE AND JSE_TYPE_BUFFER)
_jse_option(JSE_DSP_ALL "Distributed scripting, and dspapi.h"
  DEFAULT ${can_distribute} AND NOT JSE_MIN_MEMORY
    AND NOT file_names MATCHES "JSE_(CLIB|LANG|SCREEN|SELIB|TEST)_")
_jse_refuse(
  "JSE_DSP_ALL needs JSE_DYNAMIC_OBJS, JSE_SECUREJSE, JSE_TYPE_BUFFER and an operating system."
  WHEN JSE_DSP_ALL AND NOT (${can_distribute}))

set(can_run_cmm hosted AND JSE_TYPE_BUFFER)
_jse_option(JSE_CMM "The Cmm dialect" DEFAULT ${can_run_cmm} AND NOT JSE_MIN_MEMORY)
_jse_refuse("JSE_CMM needs JSE_TYPE_BUFFER and an operating system."
  WHEN JSE_CMM AND NOT (${can_run_cmm}))
set(can_be_ej hosted AND JSE_COMPILER AND JSE_DYNAMIC_OBJS AND JSE_MULTIPLE_GLOBAL)
_jse_option(JSE_EJ "GoAhead's API: jse::ej and ej.h" DEFAULT ${can_be_ej} AND NOT JSE_MIN_MEMORY)
_jse_refuse("JSE_EJ needs JSE_COMPILER, JSE_DYNAMIC_OBJS, JSE_MULTIPLE_GLOBAL and an operating system."
  WHEN JSE_EJ AND NOT (${can_be_ej}))
set(can_be_see JSE_COMPILER AND JSE_BOEHM_GC AND JSE_SCRIPTEASE)
_jse_option(JSE_SEE "SEE's API: jse::see and see/see.h" DEFAULT ${can_be_see} AND NOT JSE_MIN_MEMORY)
_jse_refuse("JSE_SEE needs JSE_COMPILER, JSE_BOEHM_GC and JSE_SCRIPTEASE."
  WHEN JSE_SEE AND NOT (${can_be_see}))
_jse_option(JSE_WML "WMLScript: jse::wml, jse::wml-rt and wmlscript.h"
  DEFAULT hosted AND NOT JSE_MIN_MEMORY)
_jse_refuse("JSE_WML needs an operating system, and the target is bare metal."
  WHEN JSE_WML AND NOT hosted)
option(WS_NO_FLOAT "Leave floating point out of the WMLScript interpreter" OFF)

# A file that names parts of the library, but not JSE_ECMA_ALL, gets only those that it turns on.
_jse_option(JSE_ECMA_ALL "The default of the other JSE_ECMA_ options"
  DEFAULT NOT file_names MATCHES "JSE_ECMA_")
_jse_option(JSE_ECMA_ANNEXB "escape, substr, getYear and the rest of Annex B" DEFAULT JSE_ECMA_ALL)
_jse_option(JSE_ECMA_DATE "Date" DEFAULT JSE_ECMA_ALL)
_jse_option(JSE_ECMA_JSON "JSON" DEFAULT JSE_ECMA_ALL)
_jse_option(JSE_ECMA_REGEXP "RegExp" DEFAULT JSE_ECMA_ALL)
_jse_option(JSE_ECMA_TYPEDARRAY "ArrayBuffer, DataView and the typed arrays" DEFAULT JSE_ECMA_ALL)
_jse_option(JSE_ECMA_URI "encodeURI, decodeURI and their Component forms" DEFAULT JSE_ECMA_ALL)
_jse_request(JSE_ECMA_TRANSCENDENTAL transcendental)
_jse_option(JSE_ECMA_MATH "Math" DEFAULT JSE_ECMA_ALL OR transcendental STREQUAL "ON")
_jse_option(JSE_ECMA_TRANSCENDENTAL "Math.sin, exp, log, pow and their like" DEFAULT JSE_ECMA_MATH)

_jse_refuse("JSE_JIT needs JSE_COMPILER: the JIT is part of the `jse` library, not of `jse-rt`."
  WHEN JSE_JIT AND NOT JSE_COMPILER)
_jse_refuse("JSE_JIT contradicts JSE_MIN_MEMORY, which removes the inline caches that it reads."
  WHEN JSE_JIT AND JSE_MIN_MEMORY)
_jse_refuse("JSE_JIT needs an operating system, and the target is bare metal."
  WHEN JSE_JIT AND NOT hosted)
_jse_refuse("JSE_BOEHM_GC needs an operating system, and the target is bare metal."
  WHEN JSE_BOEHM_GC AND NOT hosted)
_jse_refuse("JSE_LINK needs an operating system, and the target is bare metal."
  WHEN JSE_LINK AND NOT hosted)
foreach(part IN LISTS JSE_DIALECT_PARTS)
  _jse_refuse("JSE_${part} needs JSE_SCRIPTEASE, of which it is a part."
    WHEN JSE_${part} AND NOT JSE_SCRIPTEASE)
endforeach()
_jse_refuse("JSE_TOKENSRC needs JSE_COMPILER, which is what makes tokens."
  WHEN JSE_TOKENSRC AND NOT JSE_COMPILER)
_jse_refuse("With both JSE_TOKENDST and JSE_COMPILER off, the engine could run nothing."
  WHEN NOT JSE_TOKENDST AND NOT JSE_COMPILER)
_jse_refuse("JSE_ECMA_TRANSCENDENTAL needs JSE_ECMA_MATH: its functions are properties of Math."
  WHEN JSE_ECMA_TRANSCENDENTAL AND NOT JSE_ECMA_MATH)
_jse_refuse("JSE_BUILD_TESTS needs JSE_COMPILER: the tests compile scripts."
  WHEN JSE_BUILD_TESTS AND NOT JSE_COMPILER)
_jse_refuse("JSE_SHARED_LIBS needs an operating system, and the target is bare metal."
  WHEN JSE_SHARED_LIBS AND NOT hosted)

include(${CMAKE_CURRENT_LIST_DIR}/LibrarySwitches.cmake)

list(TRANSFORM JSE_LIBRARY_PARTS PREPEND ECMA_ OUTPUT_VARIABLE library_options)
set(JSE_BUILT_HOSTED ${hosted})
set(JSE_BUILT_ASSERTIONS ${JSE_ASSERTIONS})
set(engine_options BOEHM_GC MIN_MEMORY TOOLKIT_APPSOURCE API_ASSERTNAMES HOST_CONTROL
  MULTIPLE_GLOBAL RESOURCES)
foreach(name ${engine_options} CMM SEE SCRIPTEASE ${JSE_DIALECT_PARTS} ${library_options})
  set(JSE_BUILT_${name} ${JSE_${name}})
endforeach()
configure_file(${CMAKE_CURRENT_LIST_DIR}/config.h.in ${PROJECT_BINARY_DIR}/include/jse/config.h)
include(${CMAKE_CURRENT_LIST_DIR}/BuiltSwitches.cmake)

function(_jse_print_group title)
  set(present "")
  set(absent "")
  foreach(name IN LISTS ARGN)
    if(JSE_${name})
      string(APPEND present " ${name}")
    else()
      string(APPEND absent " ${name}")
    endif()
  endforeach()
  if(present)
    message(NOTICE "  ${title} with:${present}")
  endif()
  if(absent)
    message(NOTICE "  ${title} without:${absent}")
  endif()
endfunction()

# Comes after the targets, since only they know whether LLVM was found.
function(jse_print_build)
  if(NOT TARGET jse-jit)
    set(JSE_JIT OFF)
  endif()
  message(NOTICE "In this build, by the names of the JSE_ options:")
  _jse_print_group("Engine" COMPILER JIT ${engine_options} DEBUGGABLE)
  _jse_print_group("Dialect" SCRIPTEASE ${JSE_DIALECT_PARTS})
  list(TRANSFORM JSE_LIBRARY_GROUPS APPEND _ALL OUTPUT_VARIABLE groups)
  _jse_print_group("Library" ${library_options})
  _jse_print_group("ScriptEase library" ECMA_BUFFER ${groups} DSP_ALL)
  _jse_print_group("Sister systems" CMM EJ SEE WML)
endfunction()
