add_library(jse-tokfmt STATIC
  bytes.cpp
  checksum.cpp
  instruction.cpp
  reader.cpp
  verification.cpp
  verifier.cpp
  verify_code.cpp
  verify_records.cpp)
jse_device_target(jse-tokfmt)
jse_shares_internals(jse-tokfmt)
target_link_libraries(jse-tokfmt PUBLIC jse-support)

if(NOT JSE_COMPILER)
  return()
endif()

add_library(jse-tokfmt-writer STATIC code_encoder.cpp features.cpp writer.cpp)
jse_target(jse-tokfmt-writer)
target_link_libraries(jse-tokfmt-writer PUBLIC jse-tokfmt)

add_library(jse-tokfmt-disassembler STATIC disassembler.cpp)
jse_target(jse-tokfmt-disassembler)
target_link_libraries(jse-tokfmt-disassembler PUBLIC jse-tokfmt)
