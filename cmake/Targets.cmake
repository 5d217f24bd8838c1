# Settings that the project's targets share.

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_C_STANDARD 99)
if(PROJECT_IS_TOP_LEVEL)
  set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
endif()
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
set(CMAKE_LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib)
set(CMAKE_ARCHIVE_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib/internal)

# Every target: warnings, and includes that are written from the project's root.
function(jse_target target)
  set_target_properties(${target} PROPERTIES JSE_TARGET ON)
  target_include_directories(${target} PRIVATE ${PROJECT_SOURCE_DIR} ${PROJECT_BINARY_DIR}/include)
  # Switches among a parent project's flags are for its own code: see selibdef.h.
  target_compile_definitions(${target} PRIVATE JSE_BUILDING_ENGINE)
  # A fused multiply-add rounds differently, and scripts must compute the same on every CPU.
  target_compile_options(${target} PRIVATE
    -Wall -Wextra -Wshadow -ffp-contract=off -ffunction-sections -fdata-sections
    $<$<BOOL:${JSE_WERROR}>:-Werror>)

  # The same objects go into the programs and the shared libraries. What is hidden is called and
  # inlined as it would be in a program.
  get_target_property(type ${target} TYPE)
  if(JSE_SHARED_LIBS AND NOT type STREQUAL "EXECUTABLE")
    set_target_properties(${target} PROPERTIES POSITION_INDEPENDENT_CODE ON
      C_VISIBILITY_PRESET hidden CXX_VISIBILITY_PRESET hidden VISIBILITY_INLINES_HIDDEN ON)
    target_compile_options(${target} PRIVATE -fno-semantic-interposition)
  endif()
endfunction()

# The sources of each folder of a target are compiled as one, since most of the time would otherwise
# go to reading the same headers. So a name that is local to a file must be unique in its folder.
# A source with options of its own stays apart.
function(jse_unite_sources directory)
  get_directory_property(targets DIRECTORY ${directory} BUILDSYSTEM_TARGETS)
  foreach(target IN LISTS targets)
    get_target_property(is_ours ${target} JSE_TARGET)
    if(NOT is_ours)
      continue()
    endif()
    get_target_property(sources ${target} SOURCES)
    list(FILTER sources INCLUDE REGEX "\\.cpp$")
    foreach(source IN LISTS sources)
      cmake_path(ABSOLUTE_PATH source BASE_DIRECTORY ${directory})
      cmake_path(GET source PARENT_PATH folder)
      cmake_path(RELATIVE_PATH folder BASE_DIRECTORY ${PROJECT_SOURCE_DIR})
      string(MAKE_C_IDENTIFIER ${folder} group)
      set_source_files_properties(${source} TARGET_DIRECTORY ${target} PROPERTIES
        UNITY_GROUP ${group})
    endforeach()
    set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
  endforeach()
  get_directory_property(subdirectories DIRECTORY ${directory} SUBDIRECTORIES)
  foreach(subdirectory IN LISTS subdirectories)
    jse_unite_sources(${subdirectory})
  endforeach()
endfunction()

# A target whose C++ functions our other shared libraries call: see engine_exports.map.in.
function(jse_shares_internals target)
  set_target_properties(${target} PROPERTIES CXX_VISIBILITY_PRESET default)
endfunction()

# A target that a device may carry: it needs nothing from the C++ run-time library.
function(jse_device_target target)
  jse_target(${target})
  target_compile_options(${target} PRIVATE -fno-exceptions -fno-rtti -fno-threadsafe-statics)
endfunction()

# A target with RTTI that calls virtual functions built without it: the runtime's, or those of a
# shared_ptr, of which the linker may keep the JIT's copy. UBSan cannot tell their classes.
function(jse_calls_device_classes target)
  if(CMAKE_CXX_FLAGS MATCHES "-fsanitize")
    target_compile_options(${target} PRIVATE -fno-sanitize=vptr)
  endif()
endfunction()

# jse_unit_test(name SOURCES file... LIBRARIES target...)
function(jse_unit_test name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "SOURCES;LIBRARIES")
  add_executable(${name} ${arg_SOURCES})
  jse_target(${name})
  # Beside lib/, where the JIT plug-in is.
  set_target_properties(${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests)
  target_link_libraries(${name} PRIVATE ${arg_LIBRARIES} GTest::gmock GTest::gtest_main)
  add_test(NAME ${name} COMMAND ${name})
endfunction()
