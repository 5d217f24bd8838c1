add_library(api-extension MODULE extension.c)
jse_target(api-extension)
target_include_directories(api-extension PRIVATE ${PROJECT_SOURCE_DIR}/include)
set_target_properties(api-extension PROPERTIES LIBRARY_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})

jse_unit_test(api-test
  SOURCES call_test.cpp collection_test.cpp context_test.cpp cpp_test.cpp flat_memory_test.cpp
    interpret_test.cpp library_test.cpp member_test.cpp misuse_test.cpp scope_test.cpp
    security_test.cpp standard_libraries_test.cpp stepping_test.cpp thread_test.cpp
    variable_test.cpp wrapper_test.cpp
  LIBRARIES jse::jse)
if(JSE_DSP_ALL)
  target_sources(api-test PRIVATE dsp_test.cpp)
endif()
# With a static library, the extension finds the API in the program.
set_target_properties(api-test PROPERTIES ENABLE_EXPORTS ON)
add_dependencies(api-test api-extension)
set_source_files_properties(library_test.cpp PROPERTIES
  COMPILE_DEFINITIONS JSE_TEST_EXTENSION_FOLDER="${CMAKE_CURRENT_BINARY_DIR}")
set_source_files_properties(thread_test.cpp PROPERTIES
  COMPILE_DEFINITIONS JSE_TEST_HAS_JIT=$<TARGET_EXISTS:jse-jit>)

jse_unit_test(console-service-test SOURCES console_service_test.cpp LIBRARIES jse)

jse_unit_test(api-without-compiler-test SOURCES without_compiler_test.cpp LIBRARIES jse-rt)

jse_python_test(api-coverage tests.unit.api.coverage)
