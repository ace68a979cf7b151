# Debian's utf8proc ships no CMake file.
find_path(UTF8PROC_INCLUDE_DIR utf8proc.h)
find_library(UTF8PROC_LIBRARY utf8proc)

include(FindPackageHandleStandardArgs)
find_package_handle_standard_args(UTF8PROC REQUIRED_VARS UTF8PROC_LIBRARY UTF8PROC_INCLUDE_DIR)

if(UTF8PROC_FOUND AND NOT TARGET UTF8PROC::UTF8PROC)
    add_library(UTF8PROC::UTF8PROC INTERFACE IMPORTED)
    target_include_directories(UTF8PROC::UTF8PROC INTERFACE ${UTF8PROC_INCLUDE_DIR})
    target_link_libraries(UTF8PROC::UTF8PROC INTERFACE ${UTF8PROC_LIBRARY})
endif()
