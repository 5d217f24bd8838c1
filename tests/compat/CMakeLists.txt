if(JSE_CMM)
  jse_python_test(cmm tests.cli.main --folder compat test_cmm)
  jse_unit_test(cmm-host-test SOURCES cmm_host_test.cpp LIBRARIES jse::jse)
endif()

if(JSE_WML)
  jse_unit_test(wml-test SOURCES wml_test.cpp LIBRARIES jse::wml)
  if(NOT WS_NO_FLOAT)
    jse_python_test(wml tests.cli.main --folder compat test_wml)
  endif()

  set(bytecode ${CMAKE_CURRENT_BINARY_DIR}/integers_only.wmlsc)
  add_custom_command(OUTPUT ${bytecode} DEPENDS sec integers_only.wmls
    COMMAND sec compile ${CMAKE_CURRENT_SOURCE_DIR}/integers_only.wmls -o ${bytecode})
  add_executable(wml-host-no-float ${PROJECT_SOURCE_DIR}/examples/wml_host.c ${bytecode})
  set_target_properties(wml-host-no-float PROPERTIES
    RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests)
  target_link_libraries(wml-host-no-float PRIVATE jse-wml-rt-no-float)
  add_test(NAME wml-no-float COMMAND wml-host-no-float "integers_only.wmlsc#main(1.5)")
  set_tests_properties(wml-no-float PROPERTIES PASS_REGULAR_EXPRESSION "^false 3 0\n$")
endif()

if(JSE_EJ)
  jse_unit_test(ej-test SOURCES ej_test.cpp LIBRARIES jse::ej)
endif()

if(JSE_SEE)
  jse_unit_test(see-test SOURCES see_objects_test.cpp see_test.cpp LIBRARIES jse::see PkgConfig::BoehmGC)
endif()

if(JSE_SHARED_LIBS AND JSE_WML AND JSE_EJ AND JSE_SEE)
  foreach(program wml-test ej-test see-test)
    target_link_options(${program} PRIVATE LINKER:-z,lazy)
  endforeach()
  jse_python_test(compat-coverage tests.compat.coverage)
endif()
