jse_unit_test(runtime-test
  SOURCES assertion_test.cpp block_heap_test.cpp collection_test.cpp interrupt_test.cpp
    objects_test.cpp strings_test.cpp value_test.cpp
  LIBRARIES jse-rt)
target_compile_definitions(runtime-test PRIVATE JSE_TEST_ASSERTIONS=$<BOOL:${JSE_ASSERTIONS}>)
jse_calls_device_classes(runtime-test)

jse_unit_test(internal-methods-test SOURCES internal_methods_test.cpp LIBRARIES jse)
jse_calls_device_classes(internal-methods-test)
