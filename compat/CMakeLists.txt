# Each gives an internal library. cmake/PublicLibraries.cmake makes those that hosts link.

if(JSE_WML)
  add_subdirectory(wml)
endif()

if(JSE_EJ)
  add_library(jse-ej OBJECT ej/api.cpp ej/engine.cpp ej/standard_functions.cpp)
  jse_target(jse-ej)
  target_include_directories(jse-ej PRIVATE ${PROJECT_SOURCE_DIR}/include)
endif()

if(JSE_SEE)
  file(GLOB see CONFIGURE_DEPENDS see/*.cpp)
  add_library(jse-see STATIC ${see})
  jse_target(jse-see)
  jse_calls_device_classes(jse-see)
  target_link_libraries(jse-see PUBLIC jse)
endif()
