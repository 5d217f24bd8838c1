find_package(GTest REQUIRED)
find_package(Python3 3.11 REQUIRED COMPONENTS Interpreter)

# jse_python_test(name module argument...): the module is told where the programs are.
function(jse_python_test name module)
  add_test(NAME ${name}
    COMMAND Python3::Interpreter -B -m ${module} --bin ${CMAKE_RUNTIME_OUTPUT_DIRECTORY} ${ARGN}
    WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
  set_tests_properties(${name} PROPERTIES SKIP_RETURN_CODE 77)
endfunction()

foreach(folder unit/support unit/tokfmt unit/compiler unit/runtime unit/api unit/properties compat fuzz ecma cli jit install perf)
  add_subdirectory(${folder})
endforeach()
