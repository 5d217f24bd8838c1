cmake_minimum_required(VERSION 3.25)
project(sec VERSION 0.1.0 LANGUAGES C CXX)

option(JSE_JIT "Build the JIT plug-in, if LLVM 19 is found" ON)
option(JSE_WERROR "Treat compiler warnings as errors" OFF)
option(JSE_BUILD_TESTS "Build the tests" ${PROJECT_IS_TOP_LEVEL})

include(cmake/Targets.cmake)

if(JSE_BUILD_TESTS)
  enable_testing()
endif()

foreach(folder support tokfmt compiler runtime jit full tools examples tests)
  add_subdirectory(${folder})
endforeach()
