jse_python_test(scripts tests.ecma.scripts)
jse_python_test(scripts-eager tests.ecma.scripts --engine eager)
jse_python_test(scripts-debug tests.ecma.scripts --debug)
jse_python_test(scripts-heap tests.ecma.scripts --heap 256M)

# A process takes far longer under a sanitizer, which sees most in a block heap.
if(CMAKE_CXX_FLAGS MATCHES "-fsanitize")
  jse_python_test(test262-heap tests.ecma.test262 --heap 4M --every 20)
  jse_python_test(test262-eager tests.ecma.test262 --eager --every 100)
  jse_python_test(test262-gc-stress tests.ecma.test262 --gc-stress --every 200)
  return()
endif()

jse_python_test(test262-runner tests.cli.main --folder ecma test_test262_runner)
jse_python_test(test262 tests.ecma.test262)
# Each run loads LLVM, so the whole suite would take too long here.
jse_python_test(test262-eager tests.ecma.test262 --eager --every 10)
jse_python_test(test262-heap tests.ecma.test262 --heap 64M --every 10)
jse_python_test(test262-gc-stress tests.ecma.test262 --gc-stress --every 25)
