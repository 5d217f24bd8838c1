# Writes engine_calls.def: a row for each function of the C API that this build's engine defines,
# with the number of its parameters. runtime/shared/engine_calls.h says why.

function(jse_write_engine_calls path)
  set(include ${PROJECT_SOURCE_DIR}/include)
  file(GLOB headers CONFIGURE_DEPENDS ${include}/jse/*.h)
  list(REMOVE_ITEM headers ${include}/jse/port.h)
  if(NOT JSE_SCRIPTEASE)
    list(REMOVE_ITEM headers ${include}/jse/standard_libraries.h
      ${include}/jse/wide_services.h)
  endif()
  if(JSE_DEBUGGABLE)
    list(APPEND headers ${include}/debugme.h)
  endif()
  if(JSE_DSP_ALL)
    list(APPEND headers ${include}/dspapi.h)
  endif()
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${headers})

  # with_compiler/shared/c_api.cpp does more for these than pass them on.
  set(with_tools jseInitializeExternalLink jseInitializeExternalLinkInBlock jseEnableJit
    jseLibErrorPrintf jseInitializeExternalLinkW jseInitializeExternalLinkInBlockW
    jseLibErrorPrintfW)

  set(rows "")
  foreach(header IN LISTS headers)
    file(READ ${header} text)
    string(REGEX MATCHALL "\n[a-z][A-Za-z0-9_* ]*[ *][A-Za-z0-9_]+\\([^)]*\\)" declarations "${text}")
    list(FILTER declarations EXCLUDE REGEX
      "^\ntypedef|ExtensionLoadFunc|jseLoadExtension|jseExtensionVer")
    foreach(declaration IN LISTS declarations)
      string(REGEX MATCH "([A-Za-z0-9_]+)\\((.*)\\)" unused "${declaration}")
      set(name ${CMAKE_MATCH_1})
      string(REPLACE "," ";" parameters "${CMAKE_MATCH_2}")
      list(REMOVE_ITEM parameters void)
      list(LENGTH parameters arity)
      if(name IN_LIST with_tools)
        string(APPEND rows "JSE_CALL_WITH_TOOLS(${name}, ${arity})\n")
      else()
        string(APPEND rows "JSE_CALL(${name}, ${arity})\n")
      endif()
    endforeach()
  endforeach()
  file(CONFIGURE OUTPUT ${path} CONTENT "${rows}")
endfunction()
