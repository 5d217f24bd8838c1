find_package(GTest REQUIRED)
find_package(Python3 3.11 REQUIRED COMPONENTS Interpreter)

# jse_python_test(name module argument...): the module is told where the programs are.
function(jse_python_test name module)
  add_test(NAME ${name}
    COMMAND Python3::Interpreter -B -m ${module} --bin ${CMAKE_RUNTIME_OUTPUT_DIRECTORY} ${ARGN}
    WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
  set_tests_properties(${name} PROPERTIES SKIP_RETURN_CODE 77)
endfunction()

# jse_test_tokens(target script...): compiles each to NAME.jsb in this folder of the build. Unlike
# jse_add_script, that leaves no source for the linter to miss before anything is built.
function(jse_test_tokens target)
  foreach(script IN LISTS ARGN)
    cmake_path(GET script STEM name)
    add_custom_command(OUTPUT ${name}.jsb DEPENDS sec ${script}
      COMMAND sec compile ${CMAKE_CURRENT_SOURCE_DIR}/${script} -o ${name}.jsb)
    target_sources(${target} PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/${name}.jsb)
  endforeach()
endfunction()

foreach(folder unit/support unit/tokfmt unit/compiler unit/runtime unit/jit unit/api
    unit/memory unit/properties compat fuzz ecma cli jit guest soak install perf)
  add_subdirectory(${folder})
endforeach()
