foreach(name IN ITEMS extension later_extension toolkit_extension)
  string(REPLACE _ - target api-${name})
  add_library(${target} MODULE ${name}.c)
  jse_target(${target})
  target_include_directories(${target} PRIVATE ${PROJECT_SOURCE_DIR}/include)
  set_target_properties(${target} PROPERTIES LIBRARY_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
endforeach()
target_link_options(api-toolkit-extension PRIVATE
  LINKER:--version-script=${CMAKE_CURRENT_SOURCE_DIR}/toolkit_extension.map)

jse_unit_test(api-test
  SOURCES call_test.cpp collection_test.cpp context_test.cpp cpp_test.cpp flat_memory_test.cpp
    interpret_test.cpp library_test.cpp member_test.cpp misuse_test.cpp scope_test.cpp
    security_test.cpp standard_libraries_test.cpp stepping_test.cpp thread_test.cpp
    variable_test.cpp wrapper_test.cpp absurd_sizes_test.cpp process_settings_test.cpp
    manual_test.cpp manual_idioms_test.cpp
  LIBRARIES jse::jse)
if(JSE_RESOURCES)
  target_sources(api-test PRIVATE resource_test.cpp)
endif()
jse_python_test(resource-table tests.unit.api.resource_table)
if(JSE_DSP_ALL)
  target_sources(api-test PRIVATE dsp_test.cpp)
endif()
# With a static library, the extension finds the API in the program.
set_target_properties(api-test PROPERTIES ENABLE_EXPORTS ON)
add_dependencies(api-test api-extension api-later-extension api-toolkit-extension)
target_sources(api-test PRIVATE
  allocation_test.cpp both_widths_test.cpp wide_callbacks_test.cpp wide_calls_test.cpp)
if(JSE_DEBUGGABLE)
  target_sources(api-test PRIVATE wide_debug_test.cpp)
endif()
set_source_files_properties(wide_callbacks_test.cpp wide_calls_test.cpp wide_debug_test.cpp
  PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
set_source_files_properties(library_test.cpp PROPERTIES
  COMPILE_DEFINITIONS JSE_TEST_EXTENSION_FOLDER="${CMAKE_CURRENT_BINARY_DIR}")
set_source_files_properties(thread_test.cpp PROPERTIES
  COMPILE_DEFINITIONS JSE_TEST_HAS_JIT=$<TARGET_EXISTS:jse-jit>)

jse_unit_test(precompiled-test SOURCES precompiled_test.cpp LIBRARIES jse::jse)
jse_test_tokens(precompiled-test scripts/loop.jse scripts/product.js scripts/with_main.jse)
target_compile_definitions(precompiled-test PRIVATE
  JSE_TEST_SCRIPT_FOLDER="${CMAKE_CURRENT_SOURCE_DIR}/scripts"
  JSE_TEST_TOKEN_FOLDER="${CMAKE_CURRENT_BINARY_DIR}")

jse_unit_test(console-service-test SOURCES console_service_test.cpp LIBRARIES jse)

jse_unit_test(api-without-compiler-test SOURCES without_compiler_test.cpp LIBRARIES jse-rt)

# A sanitizer's library must be loaded first, which a preloaded one would prevent.
if(JSE_SHARED_LIBS AND JSE_BOEHM_GC AND NOT CMAKE_CXX_FLAGS MATCHES "-fsanitize")
  set(forwarding ${PROJECT_SOURCE_DIR}/with_compiler/shared/c_api.cpp)
  add_library(call-recorder MODULE call_recorder.cpp ${forwarding})
  jse_target(call-recorder)
  set_source_files_properties(${forwarding} PROPERTIES COMPILE_OPTIONS -finstrument-functions)
  set_target_properties(call-recorder PROPERTIES
    LIBRARY_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
  target_include_directories(call-recorder PRIVATE ${PROJECT_BINARY_DIR}/generated)
  target_link_libraries(call-recorder PRIVATE jse::jse jse::rt ${CMAKE_DL_LIBS})
  jse_python_test(api-coverage tests.unit.api.coverage)
endif()
