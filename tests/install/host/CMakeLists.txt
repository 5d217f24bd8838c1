# A user's project in plain C. The tests copy it out of the source tree.
cmake_minimum_required(VERSION 3.25)
project(host C)

if(JSE_URL)
  include(FetchContent)
  FetchContent_Declare(jse GIT_REPOSITORY ${JSE_URL} GIT_TAG ${JSE_COMMIT})
  FetchContent_MakeAvailable(jse)
else()
  find_package(jse 0.1 REQUIRED)
endif()

foreach(library jse rt)
  add_executable(${library}-host host.c)
  target_link_libraries(${library}-host PRIVATE jse::${library})
  jse_add_script(${library}-host scripts/answer.jse
    STRIP DIALECT scriptease INCLUDE_DIRECTORIES scripts/shared DEFINITIONS FACTOR=7)
endforeach()
