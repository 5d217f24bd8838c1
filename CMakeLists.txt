cmake_minimum_required(VERSION 3.25)
project(sec VERSION 0.1.0 LANGUAGES C CXX)

option(JSE_WERROR "Treat compiler warnings as errors" OFF)

include(cmake/Options.cmake)
include(cmake/Targets.cmake)

if(JSE_BUILD_TESTS)
  enable_testing()
endif()

add_subdirectory(support)
add_subdirectory(tokfmt)
add_subdirectory(runtime)
if(JSE_COMPILER)
  add_subdirectory(compiler)
  if(NOT JSE_MIN_MEMORY)
    add_subdirectory(jit)
  endif()
  add_subdirectory(full)
endif()
if(NOT CMAKE_SYSTEM_NAME STREQUAL "Generic")
  add_subdirectory(tools)
endif()
add_subdirectory(examples)
add_subdirectory(tests)

jse_print_build()
