jse_unit_test(tokfmt-test
  SOURCES
    bytes_test.cpp
    disassembler_test.cpp
    samples.cpp
    specification_test.cpp
    verify_code_test.cpp
    verify_file_test.cpp
    verify_records_test.cpp
    writer_test.cpp
  LIBRARIES jse-tokfmt-writer jse-tokfmt-disassembler)
target_compile_definitions(tokfmt-test PRIVATE
  SPECIFICATION_PATH="${PROJECT_SOURCE_DIR}/docs/token-format.md")
