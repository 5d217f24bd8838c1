find_package(rapidcheck REQUIRED)

jse_unit_test(property-test SOURCES property_test.cpp LIBRARIES jse rapidcheck)
set_tests_properties(property-test PROPERTIES ENVIRONMENT "RC_PARAMS=seed=1 max_success=2000")
