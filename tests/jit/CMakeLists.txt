jse_python_test(jit-cli tests.cli.main test_jit)
jse_python_test(jit-differential tests.jit.differential)
