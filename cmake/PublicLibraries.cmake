# The libraries that hosts link, such as jse::jse and jse::rt. Each is made from the objects of the internal
# library of the same name and of all that it links, so nothing is compiled twice.
# Shared ones build on each other instead, since a process must have only one engine:
#
#   jse-ej, jse-see -> jse -> jse-rt

# Adds `library` and all that it links to `parts` if we build it, and otherwise to `dependencies`.
function(_jse_collect library)
  string(REGEX REPLACE "^\\$<TARGET_NAME_IF_EXISTS:(.*)>$" "\\1" name ${library})
  if(NOT TARGET ${name})
    if(name STREQUAL library)
      list(APPEND dependencies ${name})
    endif()
    return(PROPAGATE dependencies)
  endif()
  get_target_property(is_imported ${name} IMPORTED)
  if(is_imported)
    list(APPEND dependencies ${name})
  elseif(NOT name IN_LIST parts)
    list(APPEND parts ${name})
    get_property(linked TARGET ${name} PROPERTY LINK_LIBRARIES)
    foreach(next IN LISTS linked)
      _jse_collect(${next})
    endforeach()
  endif()
  return(PROPAGATE parts dependencies)
endfunction()

# _jse_public_library(internal public_name runtime [ON_TOP_OF library...] [WITH object_library...]
#                     [HAS_OTHERS_ON_TOP])
# Makes the target `internal`-public. `runtime` is what it needs of the C++ run-time library. The
# options are for a shared one.
function(_jse_public_library internal public_name runtime)
  cmake_parse_arguments(PARSE_ARGV 3 arg HAS_OTHERS_ON_TOP "" "ON_TOP_OF;WITH")
  set(parts "")
  set(dependencies "")
  if(JSE_SHARED_LIBS)
    foreach(lower IN LISTS arg_ON_TOP_OF)
      _jse_collect(${lower})
    endforeach()
  endif()
  set(lower_parts ${parts})
  _jse_collect(${internal})
  if(JSE_SHARED_LIBS)
    # `jse` itself has only what plugs the tools into a runtime that is linked beside them.
    list(REMOVE_ITEM parts ${lower_parts} jse)
    list(APPEND parts ${arg_WITH})
    list(TRANSFORM arg_ON_TOP_OF APPEND -public)
    list(PREPEND dependencies ${arg_ON_TOP_OF})
  endif()
  list(REMOVE_DUPLICATES dependencies)
  list(TRANSFORM parts REPLACE ".+" "$<TARGET_OBJECTS:\\0>" OUTPUT_VARIABLE objects)

  set(target ${internal}-public)
  if(JSE_SHARED_LIBS)
    set(exports ${CMAKE_CURRENT_FUNCTION_LIST_DIR}/exports.map)
    if(arg_HAS_OTHERS_ON_TOP)
      set(exports ${PROJECT_BINARY_DIR}/generated/engine_exports.map)
      configure_file(${CMAKE_CURRENT_FUNCTION_LIST_DIR}/engine_exports.map.in ${exports} @ONLY)
    endif()
    add_library(${target} SHARED ${objects})
    set_target_properties(${target} PROPERTIES
      VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR} LINK_DEPENDS ${exports})
    if(arg_ON_TOP_OF)
      set_target_properties(${target} PROPERTIES INSTALL_RPATH "$ORIGIN")
    endif()
    # Threads, signal handlers and the collector may run its code after a host's dlclose.
    target_link_options(${target} PRIVATE
      LINKER:--version-script=${exports},-z,nodelete
      LINKER:--gc-sections,--as-needed,--no-undefined,-Bsymbolic-functions)
  else()
    add_library(${target} STATIC ${objects})
    # A host in C links with the C compiler, which would not add it.
    list(APPEND dependencies ${runtime})
  endif()
  add_library(jse::${public_name} ALIAS ${target})
  set_target_properties(${target} PROPERTIES
    OUTPUT_NAME ${internal} EXPORT_NAME ${public_name}
    ARCHIVE_OUTPUT_DIRECTORY ${CMAKE_LIBRARY_OUTPUT_DIRECTORY})
  target_link_libraries(${target} PRIVATE ${dependencies})
  target_include_directories(${target} INTERFACE
    $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>
    $<BUILD_INTERFACE:${PROJECT_BINARY_DIR}/include>)
endfunction()

if(NOT CMAKE_SYSTEM_NAME STREQUAL "Generic")
  # An imported target is known only in the folder that found it.
  find_package(Threads REQUIRED)
endif()

if(JSE_COMPILER)
  _jse_public_library(jse-rt rt "" WITH jse-engine-calls HAS_OTHERS_ON_TOP)
else()
  _jse_public_library(jse-rt rt "")
endif()
if(JSE_SHARED_LIBS)
  # It throws nothing, and wants only some arithmetic from there.
  target_link_options(jse-rt-public PRIVATE -static-libgcc)
endif()

set(cxx_runtime ${CMAKE_CXX_IMPLICIT_LINK_LIBRARIES})
list(FILTER cxx_runtime INCLUDE REGEX "c\\+\\+")
if(JSE_COMPILER)
  _jse_public_library(jse jse "${cxx_runtime}"
    ON_TOP_OF jse-rt WITH jse-forwarding HAS_OTHERS_ON_TOP)
  if(TARGET jse-jit)
    add_dependencies(jse-public jse-jit)
  endif()
endif()

if(JSE_SEE)
  _jse_public_library(jse-see see "${cxx_runtime}" ON_TOP_OF jse jse-rt WITH jse-forwarding)
endif()
foreach(name IN ITEMS ej wml wml-rt)
  if(TARGET jse-${name})
    _jse_public_library(jse-${name} ${name} "${cxx_runtime}")
  endif()
endforeach()
if(JSE_EJ)
  # It uses only the C API.
  target_link_libraries(jse-ej-public PRIVATE jse-public)
  set_target_properties(jse-ej-public PROPERTIES INSTALL_RPATH "$ORIGIN")
endif()
