# There are no system calls, so the link fails if anything wants malloc or stdio.
function(add_firmware name stack_size)
  set(here ${CMAKE_CURRENT_FUNCTION_LIST_DIR})
  add_executable(${name} ${ARGN} ${here}/board.c ${here}/console.c ${here}/string.c)
  jse_target(${name})
  set_target_properties(${name} PROPERTIES SUFFIX .elf LINK_DEPENDS ${here}/mps2.ld)
  target_include_directories(${name} PRIVATE ${here})
  target_link_libraries(${name} PRIVATE jse::rt)
  target_link_options(${name} PRIVATE
    -nostartfiles LINKER:--gc-sections,--defsym=stackSize=${stack_size} -T${here}/mps2.ld)
endfunction()

add_firmware(firmware 6144 main.c)
jse_add_script(firmware greeting.js thermostat.js)

# For the tests: it runs whatever token file QEMU has loaded.
add_firmware(runner 16384 ${PROJECT_SOURCE_DIR}/tests/device/runner.c)
