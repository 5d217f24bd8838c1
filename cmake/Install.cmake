# What `cmake --install` does. Installed files name each other by relative paths, so the prefix can
# be moved.

include(CMakePackageConfigHelpers)

set(staging ${PROJECT_BINARY_DIR}/package)
set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/jse)

function(_jse_install_library name description)
  install(TARGETS ${name}-public EXPORT jseLibraries
    INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})

  file(RELATIVE_PATH prefix_from_pcfiledir
    ${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig ${CMAKE_INSTALL_PREFIX})
  string(REGEX REPLACE "/$" "" prefix_from_pcfiledir ${prefix_from_pcfiledir})
  file(RELATIVE_PATH includedir_from_prefix
    ${CMAKE_INSTALL_PREFIX} ${CMAKE_INSTALL_FULL_INCLUDEDIR})
  set(requires "")
  if(JSE_SHARED_LIBS)
    # So that a host runs even if the loader does not search the prefix.
    set(link_flags "-Wl,-rpath,\${libdir}")
  else()
    get_target_property(link_flags ${name}-public LINK_LIBRARIES)
    list(TRANSFORM link_flags REPLACE "^Threads::Threads$" pthread)
    list(FILTER link_flags EXCLUDE REGEX "::|-public$")
    list(TRANSFORM link_flags PREPEND -l)
    list(JOIN link_flags " " link_flags)
    if(name STREQUAL "jse-ej")
      set(requires jse)
    elseif(JSE_BOEHM_GC AND NOT name MATCHES "wml")
      set(requires bdw-gc)
    endif()
  endif()
  configure_file(${CMAKE_CURRENT_FUNCTION_LIST_DIR}/jse.pc.in ${staging}/${name}.pc @ONLY)
  install(FILES ${staging}/${name}.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)
endfunction()

_jse_install_library(jse-rt "Runs JavaScript and ScriptEase token files, without a compiler")
if(JSE_COMPILER)
  _jse_install_library(jse "Runs JavaScript and ScriptEase, as source or token files")
endif()
if(JSE_EJ)
  _jse_install_library(jse-ej "The API of GoAhead's Embedded JavaScript")
endif()
if(JSE_SEE)
  _jse_install_library(jse-see "The API of SEE")
endif()
if(JSE_WML)
  _jse_install_library(jse-wml-rt "Runs WMLScript bytecode, without a compiler")
endif()
if(TARGET jse-wml)
  _jse_install_library(jse-wml "Compiles and runs WMLScript")
endif()
install(EXPORT jseLibraries NAMESPACE jse:: DESTINATION ${package_folder})
install(DIRECTORY ${PROJECT_SOURCE_DIR}/include/ ${PROJECT_BINARY_DIR}/include/
  DESTINATION ${CMAKE_INSTALL_INCLUDEDIR} PATTERN library_switches.h EXCLUDE)

if(TARGET jse-jit)
  # LLVM may be where the loader does not look.
  set_target_properties(jse-jit PROPERTIES INSTALL_RPATH_USE_LINK_PATH ON)
  install(TARGETS jse-jit DESTINATION ${CMAKE_INSTALL_LIBDIR})
endif()
if(TARGET serun)
  install(TARGETS serun)
endif()
if(TARGET sec)
  # Apart from the libraries, since a host that cross-compiles cannot use it.
  install(TARGETS sec EXPORT jseCompiler)
  install(EXPORT jseCompiler NAMESPACE jse:: DESTINATION ${package_folder})
endif()

configure_file(${CMAKE_CURRENT_LIST_DIR}/jseConfig.cmake.in ${staging}/jseConfig.cmake @ONLY)
# A program that was written for one release works with every later one.
write_basic_package_version_file(${staging}/jseConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES ${staging}/jseConfig.cmake ${staging}/jseConfigVersion.cmake
  ${CMAKE_CURRENT_LIST_DIR}/AddScript.cmake DESTINATION ${package_folder})

# Laid out as in the source, for the links between them.
set(manual ${CMAKE_INSTALL_DATAROOTDIR}/doc/jse)
install(FILES ${PROJECT_SOURCE_DIR}/README.md DESTINATION ${manual})
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs ${PROJECT_SOURCE_DIR}/examples DESTINATION ${manual}
  PATTERN man EXCLUDE PATTERN CMakeLists.txt EXCLUDE PATTERN *.jsb EXCLUDE)
if(TARGET serun)
  file(GLOB manual_pages CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/docs/man/*.1)
  install(FILES ${manual_pages} DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
endif()
