# The hosts of these tests are built without a sanitizer, so they could not load its libraries.
if(JSE_INSTALL AND JSE_SHARED_LIBS AND NOT CMAKE_CXX_FLAGS MATCHES "-fsanitize")
  jse_python_test(install tests.cli.main --folder install
    test_installed test_add_script test_plugin_lookup)
  jse_python_test(install-packages tests.cli.main --folder install test_packages)
  jse_python_test(install-fetch tests.cli.main --folder install test_fetch_content)
  # Both write their lists of files into the build.
  set_tests_properties(install install-packages PROPERTIES RESOURCE_LOCK install-manifest)
endif()
