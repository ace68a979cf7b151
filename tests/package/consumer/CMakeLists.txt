cmake_minimum_required(VERSION 3.25)
project(Consumer LANGUAGES CXX)

if(POLYCALC_URL)
    include(FetchContent)
    FetchContent_Declare(PolyCalc GIT_REPOSITORY ${POLYCALC_URL} GIT_TAG ${POLYCALC_COMMIT})
    FetchContent_MakeAvailable(PolyCalc)
else()
    find_package(PolyCalc 0.1 REQUIRED)
endif()

# Through a shared library, as a plug-in or a Python module would use it.
add_library(derivative SHARED derivative.cpp)
target_link_libraries(derivative PRIVATE PolyCalc::${POLYCALC_LIBRARY})
add_executable(consumer main.cpp)
target_link_libraries(consumer PRIVATE derivative)
