# The options that decide what is in the engine. docs/build-options.md describes them.

option(JSE_COMPILER "Build the compiler, the `jse` library and `sec`" ON)
option(JSE_JIT "Build the JIT plug-in, if LLVM 19 is found" ON)
option(JSE_MIN_MEMORY "Favour small code and data over speed" OFF)
option(JSE_BOEHM_GC "Use Boehm GC for a context that is given no block of memory" ON)
option(JSE_ECMA_DATE "Date" ON)
option(JSE_ECMA_JSON "JSON" ON)
option(JSE_ECMA_REGEXP "RegExp" ON)
option(JSE_ECMA_TRANSCENDENTAL "Math.sin, exp, log, pow and their like" ON)
option(JSE_ECMA_TYPEDARRAY "ArrayBuffer, DataView and the typed arrays" ON)
option(JSE_ECMA_ANNEXB "escape, substr, getYear and the rest of Annex B" ON)
option(JSE_ECMA_MATH "Math" ON)
option(JSE_ECMA_URI "encodeURI, decodeURI and their Component forms" ON)
option(JSE_TOOLKIT_APPSOURCE "Let the C API read source files" ON)
option(JSE_API_ASSERTNAMES "Name the function in the C API's error messages" ON)

foreach(name TOOLKIT_APPSOURCE API_ASSERTNAMES ECMA_ANNEXB ECMA_MATH ECMA_URI
    MIN_MEMORY BOEHM_GC ECMA_DATE ECMA_JSON ECMA_REGEXP ECMA_TRANSCENDENTAL ECMA_TYPEDARRAY)
  set(JSE_BUILT_${name} ${JSE_${name}})
endforeach()
configure_file(${CMAKE_CURRENT_LIST_DIR}/config.h.in ${PROJECT_BINARY_DIR}/include/jse/config.h)
