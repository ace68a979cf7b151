# Debian's PCRE2 ships no CMake file.
find_path(PCRE2_INCLUDE_DIR pcre2.h)
find_library(PCRE2_LIBRARY pcre2-8)

include(FindPackageHandleStandardArgs)
find_package_handle_standard_args(PCRE2 REQUIRED_VARS PCRE2_LIBRARY PCRE2_INCLUDE_DIR)

if(PCRE2_FOUND AND NOT TARGET PCRE2::PCRE2)
    add_library(PCRE2::PCRE2 INTERFACE IMPORTED)
    target_include_directories(PCRE2::PCRE2 INTERFACE ${PCRE2_INCLUDE_DIR})
    target_link_libraries(PCRE2::PCRE2 INTERFACE ${PCRE2_LIBRARY})
endif()
