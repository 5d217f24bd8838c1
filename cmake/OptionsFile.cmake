# Reads a jseopt.h with the C preprocessor, so that it may have conditionals and includes.

# _jse_preprocess(out source flag...)
function(_jse_preprocess out source)
  separate_arguments(flags NATIVE_COMMAND "${CMAKE_C_FLAGS}")
  execute_process(
    COMMAND ${CMAKE_C_COMPILER} ${flags} -E -I ${scratch} ${ARGN} -x c ${source}
    RESULT_VARIABLE status OUTPUT_VARIABLE text ERROR_VARIABLE errors)
  if(NOT status EQUAL 0)
    message(FATAL_ERROR "Cannot read the options in ${path}:\n${errors}")
  endif()
  set(${out} "${text}" PARENT_SCOPE)
endfunction()

# Of the macros whose whole name matches `pattern`, lists the names in `out_names`, and sets
# file_NAME to ON or OFF. One that is defined as nothing is ON.
function(jse_read_options_file path pattern out_names)
  if(NOT EXISTS ${path} OR IS_DIRECTORY ${path})
    message(FATAL_ERROR "JSE_OPTIONS_FILE names ${path}, and there is no such file.")
  endif()
  # The real seall.h may depend on the options, so the file gets empty headers.
  set(scratch ${PROJECT_BINARY_DIR}/CMakeFiles/jseopt)
  foreach(header seall.h seecma.h selibdef.h)
    file(CONFIGURE OUTPUT ${scratch}/${header} CONTENT "")
  endforeach()

  _jse_preprocess(rule ${path} -MM -MT options)
  string(REGEX REPLACE "^options:|\\\\\n" " " rule "${rule}")
  separate_arguments(included UNIX_COMMAND "${rule}")
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${included})

  _jse_preprocess(macros ${path} -dM)
  string(REGEX MATCHALL "#define JSE_[A-Za-z0-9_]+" names "${macros}")
  list(TRANSFORM names REPLACE "#define " "")
  list(FILTER names INCLUDE REGEX "^(${pattern})$")

  # A value may be any constant expression. A word such as ON must not pass for 0.
  set(probe "${macros}")
  foreach(name IN LISTS names)
    set(condition ${name})
    if(macros MATCHES "#define ${name} *\n")
      set(condition 1)
    endif()
    string(APPEND probe "#if ${condition}\n\"${name} is on\"\n#endif\n")
  endforeach()
  file(WRITE ${scratch}/probe.c "${probe}")
  _jse_preprocess(answers ${scratch}/probe.c -P -Werror=undef)

  foreach(name IN LISTS names)
    if(answers MATCHES "\"${name} is on\"")
      set(file_${name} ON PARENT_SCOPE)
    else()
      set(file_${name} OFF PARENT_SCOPE)
    endif()
  endforeach()
  set(${out_names} ${names} PARENT_SCOPE)
endfunction()
