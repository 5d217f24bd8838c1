# What CPack makes: a .deb and a tarball.

# Debian's package `sec` is another program, which is /usr/bin/sec too.
set(CPACK_PACKAGE_NAME jse)
set(CPACK_DEBIAN_PACKAGE_CONFLICTS sec)

set(CPACK_PACKAGE_CONTACT "The sec project")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "Ahead-of-time JavaScript and ScriptEase compiler and engine")
set(CPACK_PACKAGE_DESCRIPTION
  "The compiler sec, the runtime serun, and the libraries and headers for\nembedding them.")
set(CPACK_PACKAGE_FILE_NAME jse-${PROJECT_VERSION}-${CMAKE_SYSTEM_NAME}-${CMAKE_SYSTEM_PROCESSOR})
set(CPACK_STRIP_FILES ON)
set(CPACK_VERBATIM_VARIABLES ON)
set(CPACK_GENERATOR TGZ)
set(CPACK_SOURCE_GENERATOR "")

find_program(JSE_DPKG_SHLIBDEPS dpkg-shlibdeps)
mark_as_advanced(JSE_DPKG_SHLIBDEPS)
if(JSE_DPKG_SHLIBDEPS AND NOT CMAKE_CROSSCOMPILING)
  list(APPEND CPACK_GENERATOR DEB)
endif()
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION interpreters)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS ${JSE_SHARED_LIBS})
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS_POLICY ">=")

if(TARGET jse-jit)
  # Only the plug-in needs LLVM, and all else works without it. CPack has no setting that leaves a
  # library out of Depends, so it is given dpkg-shlibdeps with the option that does.
  set(llvm_package libllvm19)
  set(CPACK_DEBIAN_PACKAGE_RECOMMENDS ${llvm_package})
  set(CPACK_PROJECT_CONFIG_FILE ${PROJECT_BINARY_DIR}/package/without-llvm.cmake)
  file(CONFIGURE OUTPUT ${CPACK_PROJECT_CONFIG_FILE}
    CONTENT "set(SHLIBDEPS_EXECUTABLE \"${JSE_DPKG_SHLIBDEPS}\" -x${llvm_package})\n")
endif()

include(CPack)
