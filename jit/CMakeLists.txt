# Everything up to the optimised graph. It is part of the `jse` library and needs no LLVM.
add_library(jse-jit-frontend OBJECT
  compile_queue.cpp
  deoptimize.cpp
  jit.cpp
  log.cpp
  plugin_path.cpp
  tier.cpp
  work_gate.cpp
  frontend/allocation.cpp
  frontend/assembler.cpp
  frontend/builder.cpp
  frontend/bytecode.cpp
  frontend/calls.cpp
  frontend/elements.cpp
  frontend/helpers.cpp
  frontend/intrinsics.cpp
  frontend/operators.cpp
  frontend/properties.cpp
  frontend/scriptease.cpp
  ir/emitter.cpp
  ir/graph.cpp
  ir/signatures.cpp
  passes/control_flow.cpp
  passes/dead_code.cpp
  passes/escape_analysis.cpp
  passes/hoisting.cpp
  passes/passes.cpp
  passes/phis.cpp
  passes/value_numbering.cpp
  passes/verifier.cpp
  profile/profiler.cpp)
jse_target(jse-jit-frontend)
target_compile_options(jse-jit-frontend PRIVATE -fno-rtti -Wno-invalid-offsetof)
target_link_libraries(jse-jit-frontend PUBLIC jse-runtime ${CMAKE_DL_LIBS})

set(libdir_from_bindir ../lib)
if(JSE_INSTALL)
  file(RELATIVE_PATH libdir_from_bindir ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_LIBDIR})
endif()
set_source_files_properties(plugin_path.cpp PROPERTIES
  COMPILE_DEFINITIONS JSE_LIBDIR_FROM_BINDIR="${libdir_from_bindir}")

if(NOT JSE_JIT)
  return()
endif()

find_package(LLVM 19.1 CONFIG QUIET HINTS /usr/lib/llvm-19)
if(NOT LLVM_FOUND OR NOT CMAKE_SIZEOF_VOID_P EQUAL 8)
  message(STATUS "The JIT plug-in is not built: it needs LLVM 19 and a 64-bit target")
  return()
endif()

add_library(jse-jit MODULE llvm/lowering.cpp llvm/object_emitter.cpp llvm/plugin.cpp)
jse_target(jse-jit)
set_target_properties(jse-jit PROPERTIES CXX_VISIBILITY_PRESET hidden VISIBILITY_INLINES_HIDDEN ON)
target_compile_options(jse-jit PRIVATE -fno-rtti -fno-exceptions)
target_include_directories(jse-jit SYSTEM PRIVATE ${LLVM_INCLUDE_DIRS})
target_link_libraries(jse-jit PRIVATE LLVM)
target_link_options(jse-jit PRIVATE LINKER:--no-undefined)
if(JSE_FUZZ)
  # Clang leaves the sanitizers' run-time library to the program, whose symbols it must not use.
  target_compile_options(jse-jit PRIVATE -fno-sanitize=all)
  target_link_options(jse-jit PRIVATE -fno-sanitize=all)
endif()
