# It links no runtime itself: serun brings jse-rt, and sec brings jse.
add_library(jse-tools OBJECT
  common/heap_options.cpp
  common/host.cpp
  common/input_file.cpp
  common/output.cpp
  common/script.cpp
  common/watchdog.cpp)
jse_device_target(jse-tools)
target_include_directories(jse-tools PRIVATE ${PROJECT_SOURCE_DIR}/include)
target_compile_definitions(jse-tools PUBLIC JSE_VERSION="${PROJECT_VERSION}")
# Loading libstdc++ takes longer than running a short script.
target_link_options(jse-tools INTERFACE
  -static-libstdc++ -static-libgcc LINKER:--gc-sections LINKER:--as-needed)

# jse_link_engine(program library)
function(jse_link_engine program library)
  target_link_libraries(${program} PRIVATE jse-tools ${library})
  if(JSE_LINK)
    set(exports ${CMAKE_CURRENT_SOURCE_DIR}/common/exports.list)
    set_property(TARGET ${program} PROPERTY LINK_LIBRARY_OVERRIDE WHOLE_ARCHIVE,${library})
    set_property(TARGET ${program} PROPERTY LINK_DEPENDS ${exports})
    target_link_options(${program} PRIVATE LINKER:--dynamic-list=${exports})
  endif()
endfunction()

add_executable(serun serun/attached.cpp serun/main.cpp)
jse_device_target(serun)
jse_link_engine(serun jse-rt)

if(NOT JSE_COMPILER)
  return()
endif()

# A host that only links the libraries should not need what only sec does.
if(PROJECT_IS_TOP_LEVEL)
  find_package(CLI11 REQUIRED)
else()
  find_package(CLI11 QUIET)
  if(NOT CLI11_FOUND)
    message(STATUS "sec is not built: it needs CLI11")
    return()
  endif()
endif()

add_executable(sec
  sec/atomic_file.cpp sec/c_array.cpp sec/compile.cpp sec/depfile.cpp sec/huge_pages.cpp
  sec/inspect.cpp sec/main.cpp sec/run.cpp sec/source_options.cpp)
jse_target(sec)
jse_calls_device_classes(sec)
jse_link_engine(sec jse)
target_link_libraries(sec PRIVATE jse-compiler jse-tokfmt-disassembler CLI11::CLI11)

target_sources(sec PRIVATE
  sec/build.cpp
  sec/repl/completion.cpp
  sec/repl/display.cpp
  sec/repl/display_text.cpp
  sec/repl/input_compiler.cpp
  sec/repl/line_reader.cpp
  sec/repl/repl.cpp)
if(PROJECT_IS_TOP_LEVEL)
  # `sec build` copies it.
  add_dependencies(sec serun)
endif()

# `sec options` reads the C API's headers. Before they are installed, a link leads to them.
target_sources(sec PRIVATE sec/c_preprocessor.cpp sec/options.cpp)
set(includedir_from_bindir ../include)
if(JSE_INSTALL)
  file(RELATIVE_PATH includedir_from_bindir
    ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_INCLUDEDIR})
endif()
set_source_files_properties(sec/options.cpp PROPERTIES
  COMPILE_DEFINITIONS JSE_INCLUDEDIR_FROM_BINDIR="${includedir_from_bindir}")
file(CREATE_LINK ${PROJECT_SOURCE_DIR}/include ${PROJECT_BINARY_DIR}/source-include SYMBOLIC)

if(JSE_WML)
  target_sources(sec PRIVATE sec/wml.cpp)
  target_link_libraries(sec PRIVATE jse-wml)
else()
  target_sources(sec PRIVATE sec/no_wml.cpp)
endif()

# For code that is mostly a library's templates, and that nothing waits for.
set(lightly_optimized $<$<CONFIG:Release,RelWithDebInfo>:-O1>)
set_source_files_properties(sec/main.cpp PROPERTIES COMPILE_OPTIONS "${lightly_optimized}")

set(has_debugger OFF)
if(JSE_DEBUGGABLE)
  find_package(nlohmann_json 3.9 QUIET)
  set(has_debugger ${nlohmann_json_FOUND})
  if(has_debugger)
    file(GLOB debugger CONFIGURE_DEPENDS sec/debug/*.cpp)
    add_library(jse-debugger OBJECT ${debugger})
    jse_target(jse-debugger)
    jse_calls_device_classes(jse-debugger)
    target_compile_options(jse-debugger PRIVATE ${lightly_optimized})
    target_compile_definitions(jse-debugger PRIVATE JSE_VERSION="${PROJECT_VERSION}")
    target_include_directories(jse-debugger PRIVATE ${PROJECT_SOURCE_DIR}/include)
    target_link_libraries(jse-debugger PRIVATE nlohmann_json::nlohmann_json)
    target_link_libraries(sec PRIVATE jse-debugger)
  else()
    message(STATUS "nlohmann-json was not found, so there will be no `sec debug`")
  endif()
endif()
set_source_files_properties(sec/main.cpp PROPERTIES
  COMPILE_DEFINITIONS JSE_HAS_DEBUGGER=$<BOOL:${has_debugger}>)

# Only the header: `sec repl` loads the library when it runs.
find_path(JSE_LIBEDIT_INCLUDE_DIR histedit.h DOC "Where histedit.h is; OFF to do without libedit")
if(JSE_LIBEDIT_INCLUDE_DIR)
  target_sources(sec PRIVATE
    sec/repl/libedit.cpp sec/repl/line_editor.cpp sec/repl/line_history.cpp)
  target_include_directories(sec SYSTEM PRIVATE ${JSE_LIBEDIT_INCLUDE_DIR})
  target_link_libraries(sec PRIVATE ${CMAKE_DL_LIBS})
else()
  message(STATUS "libedit was not found, so `sec repl` will have no line editing or history")
endif()
set_source_files_properties(sec/repl/line_reader.cpp PROPERTIES
  COMPILE_DEFINITIONS JSE_HAS_LIBEDIT=$<BOOL:${JSE_LIBEDIT_INCLUDE_DIR}>)
