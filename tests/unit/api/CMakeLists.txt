jse_unit_test(api-test
  SOURCES context_test.cpp interpret_test.cpp library_test.cpp variable_test.cpp wrapper_test.cpp
    standard_libraries_test.cpp
  LIBRARIES jse)

jse_unit_test(console-service-test SOURCES console_service_test.cpp LIBRARIES jse)

jse_unit_test(api-without-compiler-test SOURCES without_compiler_test.cpp LIBRARIES jse-rt)
