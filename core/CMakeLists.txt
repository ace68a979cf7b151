list(APPEND CMAKE_MODULE_PATH ${CMAKE_CURRENT_SOURCE_DIR}/cmake)
find_package(FLINT REQUIRED)
find_package(Threads REQUIRED)
find_package(PCRE2 REQUIRED)
find_package(UTF8PROC REQUIRED)
find_package(nlohmann_json 3.11 REQUIRED)

# Each layer is a library of every source file in its folder, so the linker keeps the dependencies one way.
function(polycalc_layer name)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${name}/*.cpp ${name}/*.h)
    add_library(polycalc_${name} STATIC ${sources})
    target_include_directories(polycalc_${name} PUBLIC
        $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}> $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}/polycalc>)
    target_compile_features(polycalc_${name} PUBLIC cxx_std_20)
    # A host may link them into a shared library. Without the flag, that would keep GCC from inlining.
    set_target_properties(polycalc_${name} PROPERTIES POSITION_INDEPENDENT_CODE ON)
    target_compile_options(polycalc_${name} PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang>:-fno-semantic-interposition>)
    target_link_libraries(polycalc_${name} ${ARGN})
endfunction()

polycalc_layer(base PRIVATE UTF8PROC::UTF8PROC Threads::Threads)
polycalc_layer(syntax PUBLIC polycalc_base PRIVATE PCRE2::PCRE2 UTF8PROC::UTF8PROC)
polycalc_layer(algebra PUBLIC polycalc_base PRIVATE FLINT::FLINT)
polycalc_layer(presentation PUBLIC polycalc_syntax polycalc_algebra)
polycalc_layer(evaluation PUBLIC polycalc_presentation)
polycalc_layer(solving PUBLIC polycalc_evaluation)
polycalc_layer(steps PUBLIC polycalc_solving)
polycalc_layer(operations PUBLIC polycalc_steps)
polycalc_layer(practice PUBLIC polycalc_operations)
polycalc_layer(protocol PUBLIC polycalc_operations PRIVATE nlohmann_json::nlohmann_json)

# These write large results. In a batch, GCC spends its budget for inlining elsewhere, and they lose a tenth of their speed.
set_source_files_properties(syntax/printer.cpp algebra/coefficient_texts.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

if(POLYCALC_WINDOW)
    polycalc_layer(plot PUBLIC polycalc_solving)
    polycalc_layer(model PUBLIC polycalc_protocol polycalc_practice polycalc_plot Qt6::Core PRIVATE Qt6::Sql)
    set_target_properties(polycalc_model PROPERTIES AUTOMOC ON)
endif()

# The CMake package. docs/library.md describes its two targets.
add_library(PolyCalc::algebra ALIAS polycalc_algebra)
add_library(PolyCalc::core ALIAS polycalc_operations)
set_target_properties(polycalc_algebra PROPERTIES EXPORT_NAME algebra)
set_target_properties(polycalc_operations PROPERTIES EXPORT_NAME core)

set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME Library)
set(layers base syntax algebra presentation evaluation solving steps operations)
set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/PolyCalc)
install(DIRECTORY ${layers} DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/polycalc/core FILES_MATCHING PATTERN *.h)
list(TRANSFORM layers PREPEND polycalc_)
install(TARGETS ${layers} EXPORT PolyCalcTargets)
install(EXPORT PolyCalcTargets NAMESPACE PolyCalc:: DESTINATION ${package_folder})
include(CMakePackageConfigHelpers)
write_basic_package_version_file(PolyCalcConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/PolyCalcConfigVersion.cmake DESTINATION ${package_folder})
install(DIRECTORY cmake/ DESTINATION ${package_folder})
