# What both libraries are made of. What an option switches off is never referred to, so the linker
# drops it; only what would not compile, or has a stand-in, is left out here.
file(GLOB sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}
  heap/*.cpp heap/collectors/*.cpp core/*.cpp vm/*.cpp vm/handlers/*.cpp ecma/*.cpp host/*.cpp
  dialects/scriptease/core/*.cpp dialects/scriptease/vm/*.cpp api/*.cpp)
if(JSE_MIN_MEMORY)
  list(REMOVE_ITEM sources vm/access_plan.cpp vm/handlers/table.cpp vm/inline_cache.cpp)
else()
  list(REMOVE_ITEM sources vm/uncached_access.cpp)
endif()
if(NOT JSE_BOEHM_GC)
  list(FILTER sources EXCLUDE REGEX "^heap/collectors/boehm_")
endif()
if(NOT JSE_BUILT_HOSTED)
  list(REMOVE_ITEM sources api/native_stacks.cpp core/callout.cpp)
else()
  file(GLOB wide CONFIGURE_DEPENDS api/wide/*.cpp)
  list(APPEND sources ${wide})
endif()

add_library(jse-runtime OBJECT ${sources} embed.cpp)
jse_device_target(jse-runtime)
jse_shares_internals(jse-runtime)
target_include_directories(jse-runtime PUBLIC
  ${PROJECT_SOURCE_DIR}/include ${PROJECT_BINARY_DIR}/include)
target_link_libraries(jse-runtime PUBLIC jse-tokfmt jse-support m)

if(JSE_BOEHM_GC)
  find_package(PkgConfig REQUIRED)
  pkg_check_modules(BoehmGC REQUIRED IMPORTED_TARGET GLOBAL bdw-gc)
  target_sources(jse-runtime PRIVATE platform/modules.cpp)
  target_link_libraries(jse-runtime PUBLIC PkgConfig::BoehmGC ${CMAKE_DL_LIBS})
endif()

if(CMAKE_SYSTEM_NAME STREQUAL "Generic")
  target_sources(jse-runtime PRIVATE platform/bare_metal.cpp)
  target_compile_definitions(jse-runtime PRIVATE JSE_PER_THREAD=)
else()
  target_compile_definitions(jse-runtime PRIVATE JSE_PER_THREAD=thread_local)
  find_package(Threads REQUIRED)
  target_sources(jse-runtime PRIVATE
    platform/native_stack.cpp platform/posix.cpp platform/process_lock.cpp)
  target_link_libraries(jse-runtime PUBLIC Threads::Threads)
endif()

set(libs dialects/scriptease/libs)
if(JSE_SCRIPTEASE)
  file(GLOB libraries CONFIGURE_DEPENDS ${libs}/*.cpp ${libs}/ecma/*.cpp ${libs}/lang/*.cpp)
  if(JSE_BUILT_HOSTED)
    file(GLOB hosted_libraries CONFIGURE_DEPENDS
      ${libs}/clib/*.cpp ${libs}/selib/*.cpp ${libs}/services/*.cpp)
    list(APPEND libraries ${hosted_libraries})
    # Files above 2 GiB, on a 32-bit system too.
    target_compile_definitions(jse-runtime PRIVATE _FILE_OFFSET_BITS=64)
  endif()
  target_sources(jse-runtime PRIVATE ${libraries})
endif()

if(JSE_CMM)
  file(GLOB cmm CONFIGURE_DEPENDS dialects/cmm/*.cpp)
  target_sources(jse-runtime PRIVATE ${cmm})
endif()

if(JSE_DEBUGGABLE)
  file(GLOB agent CONFIGURE_DEPENDS debug/*.cpp)
  target_sources(jse-runtime PRIVATE ${agent} platform/sockets.cpp)
endif()

if(JSE_DSP_ALL)
  file(GLOB dsp CONFIGURE_DEPENDS ${libs}/dsp/*.cpp)
  target_sources(jse-runtime PRIVATE ${dsp} platform/file_link.cpp platform/sockets.cpp)
endif()
set_source_files_properties(${libs}/libraries.cpp PROPERTIES
  COMPILE_DEFINITIONS JSE_BUILT_DSP=$<BOOL:${JSE_DSP_ALL}>)

if(JSE_LINK)
  target_sources(jse-runtime PRIVATE platform/posix_link.cpp)
  target_link_libraries(jse-runtime PUBLIC ${CMAKE_DL_LIBS})
endif()

# Threaded dispatch relies on the optimiser to turn tail calls into jumps. On some
# processors, such as PowerPC, it cannot do so for a call through a pointer.
if(CMAKE_CXX_FLAGS MATCHES "-fsanitize"
    OR NOT CMAKE_SYSTEM_PROCESSOR MATCHES "^(x86_64|AMD64|amd64|aarch64|arm64)$")
  set(threaded 0)
else()
  set(threaded "$<CONFIG:Release,RelWithDebInfo>")
endif()
target_compile_definitions(jse-runtime PUBLIC JSE_THREADED_DISPATCH=${threaded})

# The loops in handlers are a few items long: set-up for vectors, or a call of memcpy, only costs.
set_source_files_properties(vm/handlers/table.cpp PROPERTIES COMPILE_OPTIONS
  "-fno-stack-protector;$<$<CXX_COMPILER_ID:GNU>:-fno-tree-vectorize;-ftree-slp-vectorize>")

# The runtime alone, which is what JSE_COMPILER=0 means.
add_library(jse-rt STATIC no_compiler.cpp)
jse_device_target(jse-rt)
target_link_libraries(jse-rt PUBLIC jse-runtime)

if(JSE_SHARED_LIBS AND JSE_COMPILER)
  include(${PROJECT_SOURCE_DIR}/cmake/EngineCalls.cmake)
  jse_write_engine_calls(${PROJECT_BINARY_DIR}/generated/engine_calls.def)
  add_library(jse-engine-calls OBJECT shared/engine_calls.cpp)
  jse_device_target(jse-engine-calls)
  jse_shares_internals(jse-engine-calls)
  target_include_directories(jse-engine-calls PUBLIC
    ${PROJECT_SOURCE_DIR}/include ${PROJECT_BINARY_DIR}/generated)
endif()
