jse_python_test(cli tests.cli.main test_commands test_running test_linking)
jse_python_test(cli-devices tests.cli.main test_c_arrays test_features test_heap)
jse_python_test(build-options tests.cli.main test_build_options)
jse_python_test(libraries tests.cli.main test_libraries)
