if(CMAKE_SYSTEM_NAME STREQUAL "Generic")
  if(TARGET jse::sec)
    add_subdirectory(firmware)
  else()
    message(STATUS "The example firmware is not built: it needs JSE_HOST_SEC")
  endif()
  return()
endif()

if(NOT JSE_COMPILER)
  return()
endif()

add_executable(compile-host compile_host.c)
target_link_libraries(compile-host PRIVATE jse::jse)

add_executable(run-host run_host.c)
target_link_libraries(run-host PRIVATE jse::rt)

foreach(host compile-host run-host)
  jse_target(${host})
  # This keeps the headers to C99.
  target_compile_options(${host} PRIVATE -pedantic)
  set_target_properties(${host} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
endforeach()

if(JSE_BUILD_TESTS)
  add_test(NAME example-compile
    COMMAND compile-host ${CMAKE_CURRENT_SOURCE_DIR}/readings.js readings.jsb)
  add_test(NAME example-run COMMAND run-host readings.jsb)
  set_tests_properties(example-compile PROPERTIES FIXTURES_SETUP example-tokens)
  set_tests_properties(example-run PROPERTIES
    FIXTURES_REQUIRED example-tokens PASS_REGULAR_EXPRESSION "^mean: 20\\.5\nhighest: 23\n$")
endif()
