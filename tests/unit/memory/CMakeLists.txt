jse_unit_test(full-block-test SOURCES full_block_test.cpp LIBRARIES jse)
target_compile_definitions(full-block-test PRIVATE JSE_TEST_HAS_JIT=$<TARGET_EXISTS:jse-jit>)
jse_calls_device_classes(full-block-test)

jse_unit_test(fault-injection-test
  SOURCES faults.cpp faulty_host.cpp host_faults_test.cpp script_faults_test.cpp
  LIBRARIES jse)
jse_calls_device_classes(fault-injection-test)
# Its operator new must not be inlined.
set_source_files_properties(faults.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
target_link_options(fault-injection-test PRIVATE LINKER:--wrap=malloc,--wrap=realloc)

if(TARGET jse-jit)
  add_dependencies(full-block-test jse-jit)

  add_library(idle-backend MODULE idle_backend.cpp)
  jse_target(idle-backend)
  target_compile_options(idle-backend PRIVATE -fno-rtti)
  set_target_properties(idle-backend PROPERTIES LIBRARY_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
  target_sources(fault-injection-test PRIVATE jit_faults_test.cpp)
  add_dependencies(fault-injection-test idle-backend jse-jit)
  set_source_files_properties(jit_faults_test.cpp PROPERTIES
    COMPILE_DEFINITIONS JSE_TEST_IDLE_BACKEND="$<TARGET_FILE:idle-backend>")
endif()
