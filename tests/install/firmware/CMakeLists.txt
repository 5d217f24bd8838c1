# The example firmware, built as a user would: in plain C, with an installed jse-rt.
cmake_minimum_required(VERSION 3.25)
project(firmware C)

find_package(jse REQUIRED)

set(example ${CMAKE_CURRENT_SOURCE_DIR}/../../../examples/firmware)
add_executable(firmware ${example}/main.c ${example}/board.c ${example}/console.c
  ${example}/string.c)
jse_add_script(firmware ${example}/greeting.js ${example}/thermostat.js)
target_link_libraries(firmware PRIVATE jse::rt)
target_link_options(firmware PRIVATE
  -nostartfiles LINKER:--gc-sections,--defsym=stackSize=6144 -T${example}/mps2.ld)
