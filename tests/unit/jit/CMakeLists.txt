if(TARGET jse-jit-frontend)
  jse_unit_test(jit-verifier-test SOURCES verifier_test.cpp LIBRARIES jse)
endif()
