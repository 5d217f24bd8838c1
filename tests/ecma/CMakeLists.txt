jse_python_test(scripts tests.ecma.scripts)
jse_python_test(scripts-eager tests.ecma.scripts --engine eager)
jse_python_test(test262 tests.ecma.test262)
# Each run loads LLVM, so the whole suite would take too long here.
jse_python_test(test262-eager tests.ecma.test262 --eager --every 10)

jse_python_test(scripts-heap tests.ecma.scripts --heap 256M)
jse_python_test(test262-heap tests.ecma.test262 --heap 64M --every 10)
jse_python_test(test262-gc-stress tests.ecma.test262 --gc-stress --every 25)
