add_library(jse-support STATIC
  binary_float.cpp
  number_digits.cpp
  number_format.cpp
  number_parse.cpp
  regexp/parser.cpp
  regexp_check.cpp
  text_search.cpp
  text_view.cpp
  unicode.cpp
  unicode_case.cpp
  unicode_tables.cpp
  utf8.cpp)
jse_device_target(jse-support)
