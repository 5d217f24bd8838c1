find_package(Threads REQUIRED)

jse_unit_test(compiler-test
  SOURCES
    compile_helpers.cpp
    diagnostics_test.cpp
    eval_test.cpp
    limits_test.cpp
    literals_test.cpp
    output_test.cpp
    passes_test.cpp
    preprocessor_test.cpp
    scopes_test.cpp
    selection_test.cpp
    syntax_test.cpp
  LIBRARIES jse-compiler jse-tokfmt-disassembler Threads::Threads)
