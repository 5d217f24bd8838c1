jse_unit_test(runtime-test
  SOURCES collection_test.cpp objects_test.cpp strings_test.cpp value_test.cpp
  LIBRARIES jse-rt)
