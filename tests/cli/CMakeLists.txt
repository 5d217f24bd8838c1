jse_python_test(cli tests.cli.main test_commands test_running test_linking)
jse_python_test(libraries tests.cli.main test_libraries)
