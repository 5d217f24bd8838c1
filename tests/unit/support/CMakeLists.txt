jse_unit_test(support-tests
  SOURCES
    collation_test.cpp
    compact_sqrt_test.cpp
    number_text_test.cpp
    regexp_match_test.cpp
    regexp_syntax_test.cpp
    sha256_test.cpp
    text_test.cpp
    unicode_test.cpp
  LIBRARIES jse-support)
