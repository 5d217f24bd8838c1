# Under a sanitizer every block is larger, old pointers linger in the stack, and all is slower.
if(CMAKE_CXX_FLAGS MATCHES "-fsanitize")
  jse_python_test(soak tests.soak.main --heap 128K --messages 20000)
else()
  jse_python_test(soak tests.soak.main)
endif()
