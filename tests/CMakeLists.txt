if(NOT JSE_BUILD_TESTS)
  return()
endif()

find_package(GTest REQUIRED)

foreach(folder unit/support unit/tokfmt unit/compiler unit/runtime unit/api unit/jit ecma cli perf)
  if(EXISTS ${CMAKE_CURRENT_SOURCE_DIR}/${folder}/CMakeLists.txt)
    add_subdirectory(${folder})
  endif()
endforeach()
