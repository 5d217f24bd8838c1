# The switches of ScriptEase's libraries: JSE_<GROUP>_ALL, and JSE_<GROUP>_<FUNCTION> for any
# exceptions. The libraries' switches.h reads what this writes.

set(JSE_LIBRARY_GROUPS CLIB LANG SCREEN SELIB TEST)
list(JOIN JSE_LIBRARY_GROUPS "|" groups)

set(asked ${variable_names} ${file_names})
list(FILTER asked INCLUDE REGEX "^JSE_(${groups})_.+$")
list(REMOVE_DUPLICATES asked)
list(SORT asked)

# A file that names any part of a library gets only those that it turns on.
foreach(group IN LISTS JSE_LIBRARY_GROUPS)
  _jse_option(JSE_${group}_ALL "The default of the other JSE_${group}_ options"
    DEFAULT JSE_SCRIPTEASE AND hosted AND NOT file_names MATCHES "JSE_(${groups})_")
  list(APPEND asked JSE_${group}_ALL)
endforeach()
_jse_option(JSE_ECMA_BUFFER "ScriptEase's Buffer object" DEFAULT JSE_ECMA_ALL AND JSE_TYPE_BUFFER)
_jse_refuse("JSE_ECMA_BUFFER needs JSE_TYPE_BUFFER." WHEN JSE_ECMA_BUFFER AND NOT JSE_TYPE_BUFFER)
list(APPEND asked JSE_ECMA_BUFFER)
list(REMOVE_DUPLICATES asked)

set(JSE_LIBRARY_SWITCHES "")
foreach(name IN LISTS asked)
  _jse_request(${name} value)
  string(REGEX REPLACE "^JSE_" "" switch ${name})
  if(value STREQUAL "ON")
    _jse_refuse("${name} needs JSE_SCRIPTEASE, of which it is a part." WHEN NOT JSE_SCRIPTEASE)
    _jse_refuse("${name} needs an operating system, and the target is bare metal."
      WHEN NOT hosted AND name MATCHES "^JSE_(CLIB|SCREEN|SELIB)_")
    string(APPEND JSE_LIBRARY_SWITCHES "${switch}=1;")
  elseif(value STREQUAL "OFF")
    string(APPEND JSE_LIBRARY_SWITCHES "${switch}=0;")
  endif()
endforeach()
configure_file(${CMAKE_CURRENT_LIST_DIR}/library_switches.h.in
  ${PROJECT_BINARY_DIR}/include/jse/library_switches.h)
