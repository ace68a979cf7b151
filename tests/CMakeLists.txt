if(POLYCALC_FUZZER)
    add_executable(fuzz_reader fuzz/fuzz_reader.cpp)
    target_link_libraries(fuzz_reader PRIVATE polycalc_syntax)
    target_link_options(fuzz_reader PRIVATE -fsanitize=fuzzer)
    return()
endif()
if(NOT POLYCALC_WINDOW)
    message(FATAL_ERROR "The tests need Qt. Turn POLYCALC_WINDOW on, or POLYCALC_TESTS off.")
endif()

find_package(Qt6 REQUIRED COMPONENTS Test)
find_package(rapidcheck REQUIRED)
list(APPEND CMAKE_MODULE_PATH ${PROJECT_SOURCE_DIR}/core/cmake)
find_package(FLINT REQUIRED)

file(GLOB support_sources CONFIGURE_DEPENDS support/*.cpp)
add_library(test_support OBJECT ${support_sources} fuzz/fuzz_reader.cpp)
target_link_libraries(test_support PUBLIC polycalc_model Qt6::Sql Qt6::Test PRIVATE rapidcheck)
target_compile_definitions(test_support PUBLIC
    POLYCALC_CLI="$<TARGET_FILE:polycalc-cli>" POLYCALC_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
add_custom_target(tests_autogen)

# Linking is slow, so one program holds many suites. Each NAME_test.cpp is one test for CTest, labelled with its program.
function(polycalc_tests program library product)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${ARGN})
    add_executable(${program} ${sources})
    target_link_libraries(${program} PRIVATE test_support ${library})
    set_target_properties(${program} PROPERTIES AUTOMOC ON)
    # Optimising the tests themselves takes longer than it saves.
    target_compile_options(${program} PRIVATE -O0)
    add_dependencies(${program} ${product})
    add_dependencies(tests_autogen ${program}_autogen)
    foreach(source IN LISTS sources)
        if(source MATCHES "/([a-z_]+)_test\\.cpp$")
            add_test(NAME ${CMAKE_MATCH_1} COMMAND ${program} ${CMAKE_MATCH_1})
            set_tests_properties(${CMAKE_MATCH_1} PROPERTIES LABELS ${program})
        endif()
    endforeach()
endfunction()

polycalc_tests(core_tests polycalc_model polycalc-cli core/*.cpp app/*.cpp)
target_link_libraries(core_tests PRIVATE FLINT::FLINT)
# FLINT's macros must not reach the Qt headers of another suite.
set_source_files_properties(core/algebra/root_shortcuts_test.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
polycalc_tests(window_tests polycalc_ui polycalc ui/*.cpp)

# A program that drives the window as the tests do, and is built only when asked for.
function(polycalc_tool name)
    file(GLOB sources CONFIGURE_DEPENDS ${name}/*.cpp)
    add_executable(${name} EXCLUDE_FROM_ALL ${sources} ui/driver.cpp)
    target_link_libraries(${name} PRIVATE test_support polycalc_ui ${ARGN})
    add_dependencies(${name} polycalc)
endfunction()

polycalc_tool(screenshots)
find_package(benchmark QUIET)
if(benchmark_FOUND)
    polycalc_tool(benchmarks benchmark::benchmark)
endif()
