# Hosts that do with their process what the engine must put up with. Each scenario is a process.

# A sanitizer has ideas of its own about stacks, signals and threads.
if(NOT JSE_BOEHM_GC OR NOT JSE_SHARED_LIBS OR CMAKE_CXX_FLAGS MATCHES "-fsanitize")
  return()
endif()

find_package(Threads REQUIRED)

function(_jse_guest_target target)
  jse_target(${target})
  target_compile_definitions(${target} PRIVATE _GNU_SOURCE)
  set_target_properties(${target} PROPERTIES
    RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR}
    LIBRARY_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
endfunction()

# _jse_guest_host(name LIBRARIES target... SCENARIOS name...)
function(_jse_guest_host name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "LIBRARIES;SCENARIOS")
  add_executable(guest-${name} ${name}.c)
  _jse_guest_target(guest-${name})
  target_link_libraries(guest-${name} PRIVATE ${arg_LIBRARIES} Threads::Threads)
  foreach(scenario IN LISTS arg_SCENARIOS)
    add_test(NAME guest-${name}-${scenario} COMMAND guest-${name} ${scenario})
    set_tests_properties(guest-${name}-${scenario} PROPERTIES TIMEOUT 120)
  endforeach()
endfunction()

_jse_guest_host(collector LIBRARIES jse::jse PkgConfig::BoehmGC
  SCENARIOS startsFirst startsLater outlastsContexts listensFirst listensLater listensInFront)

_jse_guest_host(signals LIBRARIES jse::jse
  SCENARIOS workerBlocks firstThreadBlocks lenderBlocks endsInCallback forksAmongThreads)

_jse_guest_host(coroutines LIBRARIES jse::jse
  SCENARIOS unknownStack badDeclarations runs waitsInHost callsBack isAway abandons)

if(TARGET jse-jit)
  _jse_guest_host(jit LIBRARIES jse::jse ${CMAKE_DL_LIBS}
    SCENARIOS forks exits exitsFromAnotherThread endsAtExit hasNoThreads)
  set_target_properties(guest-jit PROPERTIES ENABLE_EXPORTS ON)
endif()

if(JSE_SEE)
  _jse_guest_host(with_see LIBRARIES jse::jse jse::see SCENARIOS usesBoth)
endif()

_jse_guest_host(plugins LIBRARIES ${CMAKE_DL_LIBS} SCENARIOS twoLibraries unloads)
jse_test_tokens(guest-plugins churn.js)
foreach(library IN ITEMS jse rt)
  add_library(guest-plugin-${library} MODULE plugin.c)
  _jse_guest_target(guest-plugin-${library})
  target_link_libraries(guest-plugin-${library} PRIVATE jse::${library})
  add_dependencies(guest-plugins guest-plugin-${library})
endforeach()
