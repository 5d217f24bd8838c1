# jse_add_script, for our own build and for hosts; it is installed. docs/installing.md is the guide.

cmake_policy(PUSH)
cmake_policy(VERSION 3.21...3.25)

set(JSE_HOST_SEC "" CACHE FILEPATH "A sec that runs on the building machine")

# Defines jse::sec as JSE_HOST_SEC, or else as the sec on the PATH, if there is one.
function(_jse_import_host_sec)
  set(program "${JSE_HOST_SEC}")
  if(NOT program)
    # The other places that CMake would search hold programs for the target.
    find_program(_jse_sec_on_path sec NO_CACHE NO_CMAKE_FIND_ROOT_PATH NO_DEFAULT_PATH
      PATHS ENV PATH)
    # The Simple Event Correlator has the same name.
    execute_process(COMMAND "${_jse_sec_on_path}" --version OUTPUT_VARIABLE version ERROR_QUIET)
    if(NOT version MATCHES "^sec [0-9]")
      return()
    endif()
    set(program "${_jse_sec_on_path}")
  endif()
  add_executable(jse::sec IMPORTED GLOBAL)
  set_target_properties(jse::sec PROPERTIES IMPORTED_LOCATION "${program}")
endfunction()

# _jse_embed(target script flag...)
function(_jse_embed target script)
  cmake_path(ABSOLUTE_PATH script NORMALIZE)
  cmake_path(GET script STEM LAST_ONLY stem)
  string(MAKE_C_IDENTIFIER "${stem}" name)
  get_property(earlier TARGET ${target} PROPERTY JSE_SCRIPT_${name})
  if(earlier)
    message(FATAL_ERROR "jse_add_script: ${earlier} and ${script} would both be the array "
      "${name}_jsb of ${target}. Rename one of them.")
  endif()
  set_property(TARGET ${target} PROPERTY JSE_SCRIPT_${name} "${script}")

  get_target_property(folder ${target} BINARY_DIR)
  string(APPEND folder /jse-scripts/${target})
  set(stem "${folder}/${name}")
  set(source "${stem}.c")
  if(NOT CMAKE_C_COMPILER_LOADED)
    set(source "${stem}.cpp")
  endif()
  # Under sec's name for it, the header of math.js would hide the C library's.
  set(header "${folder}/include/${name}_jsb.h")
  add_custom_command(OUTPUT "${source}" "${stem}.h" "${header}"
    COMMAND "${CMAKE_COMMAND}" -E make_directory "${folder}/include"
    COMMAND jse::sec compile ${ARGN} --emit c --depfile "${stem}.d" -o "${source}" "${script}"
    COMMAND "${CMAKE_COMMAND}" -E copy "${stem}.h" "${header}"
    DEPENDS "${script}" "$<TARGET_FILE:jse::sec>"
    DEPFILE "${stem}.d"
    COMMENT "Compiling script ${script}"
    VERBATIM)
  target_sources(${target} PRIVATE "${source}" "${header}")
  target_include_directories(${target} PRIVATE "${folder}/include")

  # CMake gives a command only to the targets of the folder that added it.
  get_target_property(home ${target} SOURCE_DIR)
  if(NOT home STREQUAL CMAKE_CURRENT_SOURCE_DIR)
    add_custom_target(${target}-${name}_jsb DEPENDS "${source}")
    add_dependencies(${target} ${target}-${name}_jsb)
    set_source_files_properties("${source}" "${header}" TARGET_DIRECTORY ${target}
      PROPERTIES GENERATED ON)
  endif()
endfunction()

# jse_add_script(target file... [STRIP] [KEEP_SOURCE] [DIALECT name]
#                [INCLUDE_DIRECTORIES folder...] [DEFINITIONS name[=value]...] [OPTIONS flag...])
function(jse_add_script target)
  cmake_parse_arguments(PARSE_ARGV 1 arg
    "STRIP;KEEP_SOURCE" DIALECT "INCLUDE_DIRECTORIES;DEFINITIONS;OPTIONS")
  if(NOT TARGET ${target})
    message(FATAL_ERROR "jse_add_script: there is no target named ${target}.")
  elseif("${arg_UNPARSED_ARGUMENTS}" STREQUAL "")
    message(FATAL_ERROR "jse_add_script: name the scripts after ${target}, before any option.")
  elseif("DIALECT" IN_LIST arg_KEYWORDS_MISSING_VALUES)
    message(FATAL_ERROR "jse_add_script: DIALECT needs a name.")
  elseif(NOT TARGET jse::sec)
    message(FATAL_ERROR "jse_add_script needs a sec that runs on this machine, and this build of "
      "jse has none. Put one on the PATH, or pass -DJSE_HOST_SEC=/path/to/sec.")
  endif()

  set(flags ${arg_OPTIONS})
  if(arg_STRIP)
    list(APPEND flags --strip)
  endif()
  if(arg_KEEP_SOURCE)
    list(APPEND flags --keep-source)
  endif()
  if(DEFINED arg_DIALECT)
    list(APPEND flags --dialect "${arg_DIALECT}")
  endif()
  foreach(folder IN LISTS arg_INCLUDE_DIRECTORIES)
    cmake_path(ABSOLUTE_PATH folder NORMALIZE)
    list(APPEND flags -I "${folder}")
  endforeach()
  foreach(definition IN LISTS arg_DEFINITIONS)
    list(APPEND flags -D "${definition}")
  endforeach()

  foreach(script IN LISTS arg_UNPARSED_ARGUMENTS)
    _jse_embed(${target} "${script}" ${flags})
  endforeach()
endfunction()

cmake_policy(POP)
