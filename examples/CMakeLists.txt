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

add_executable(library-host library_host.c)
target_link_libraries(library-host PRIVATE jse::jse)

add_executable(cpp-host cpp_host.cpp)
target_link_libraries(cpp-host PRIVATE jse::jse)
set_target_properties(cpp-host PROPERTIES CXX_STANDARD 17)

set(hosts compile-host run-host library-host cpp-host)
if(JSE_DEBUGGABLE)
  add_executable(debug-host debug_host.c)
  target_link_libraries(debug-host PRIVATE jse::rt)
  list(APPEND hosts debug-host)
endif()

if(JSE_WML)
  add_executable(wml-host wml_host.c)
  target_link_libraries(wml-host PRIVATE jse::wml-rt)
  list(APPEND hosts wml-host)
endif()

find_package(SQLite3 3.35 QUIET)
if(JSE_EJ AND SQLite3_FOUND)
  add_executable(ej-host ej_host.c)
  target_link_libraries(ej-host PRIVATE jse::ej SQLite::SQLite3)
  list(APPEND hosts ej-host)
endif()

if(JSE_SEE)
  add_executable(see-host see_host.c)
  target_link_libraries(see-host PRIVATE jse::see)
  list(APPEND hosts see-host)
endif()

foreach(host IN LISTS hosts)
  jse_target(${host})
  # This keeps the headers to C99 and C++17.
  target_compile_options(${host} PRIVATE -pedantic)
  set_target_properties(${host} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
endforeach()

if(JSE_LINK)
  add_library(checksum MODULE checksum.c)
  jse_target(checksum)
  target_include_directories(checksum PRIVATE ${PROJECT_SOURCE_DIR}/include)
  set_target_properties(checksum PROPERTIES
    PREFIX "" LIBRARY_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
endif()

if(JSE_BUILD_TESTS)
  add_test(NAME example-compile
    COMMAND compile-host ${CMAKE_CURRENT_SOURCE_DIR}/readings.js readings.jsb)
  add_test(NAME example-run COMMAND run-host readings.jsb)
  set_tests_properties(example-compile PROPERTIES FIXTURES_SETUP example-tokens)
  set_tests_properties(example-run PROPERTIES
    FIXTURES_REQUIRED example-tokens PASS_REGULAR_EXPRESSION "^mean: 20\\.5\nhighest: 23\n$")

  add_test(NAME example-library COMMAND library-host ${CMAKE_CURRENT_SOURCE_DIR}/account.jse)
  set_tests_properties(example-library PROPERTIES
    PASS_REGULAR_EXPRESSION "^RangeError: only 10 left\nstopped at line 9\n$")

  add_test(NAME example-cpp COMMAND cpp-host)
  set_tests_properties(example-cpp PROPERTIES PASS_REGULAR_EXPRESSION "^mean: 21\nTypeError: ")
endif()

if(JSE_BUILD_TESTS AND JSE_LINK)
  # Between them, these find the library in each of the three places.
  set(script ${CMAKE_CURRENT_SOURCE_DIR}/checksum.jse)
  set(tokens ${CMAKE_CURRENT_BINARY_DIR}/checksum.jsb)
  add_test(NAME example-link-compile COMMAND sec compile ${script} -o ${tokens})
  set_tests_properties(example-link-compile PROPERTIES FIXTURES_SETUP example-link-tokens)
  add_test(NAME example-link-serun COMMAND serun ${tokens} WORKING_DIRECTORY ${PROJECT_BINARY_DIR})
  set_tests_properties(example-link-serun PROPERTIES FIXTURES_REQUIRED example-link-tokens)

  add_test(NAME example-link-sec COMMAND sec run ${script} WORKING_DIRECTORY ${PROJECT_BINARY_DIR})
  set_tests_properties(example-link-sec PROPERTIES
    ENVIRONMENT JSE_LINK_PATH=${CMAKE_CURRENT_BINARY_DIR})

  set(runs example-link-serun example-link-sec)
  if(JSE_SHARED_LIBS)
    add_test(NAME example-link-host COMMAND library-host ${script})
    list(APPEND runs example-link-host)
  endif()
  set_tests_properties(${runs} PROPERTIES PASS_REGULAR_EXPRESSION "^11e60398\n$")
endif()

if(JSE_BUILD_TESTS AND JSE_WML)
  add_test(NAME example-wml-compile
    COMMAND sec compile ${CMAKE_CURRENT_SOURCE_DIR}/currency.wmls -o currency.wmlsc)
  add_test(NAME example-wml COMMAND wml-host "currency.wmlsc#convert(2, 'JPY')")
  set_tests_properties(example-wml-compile PROPERTIES FIXTURES_SETUP example-bytecode)
  set_tests_properties(example-wml PROPERTIES
    FIXTURES_REQUIRED example-bytecode PASS_REGULAR_EXPRESSION "^.amount = 300\n300\\.00 JPY\n$")
endif()

if(JSE_BUILD_TESTS AND TARGET ej-host)
  add_test(NAME example-ej COMMAND ej-host [[
    dbWrite("detectors", "level", 1, dbRead("detectors", "level") + dbGetTableNrow("detectors"))
    write(dbReadKeyed("detectors", "level", "smoke") + " " + dbReadKeyed("detectors", "level", "'"))]])
  set_tests_properties(example-ej PROPERTIES PASS_REGULAR_EXPRESSION "^22 -1\n$")
endif()

if(JSE_BUILD_TESTS AND JSE_SEE)
  add_test(NAME example-see COMMAND see-host "print(environment.GREETING + '!')")
  set_tests_properties(example-see PROPERTIES ENVIRONMENT GREETING=hello
    PASS_REGULAR_EXPRESSION "^hello!\n$")
endif()
