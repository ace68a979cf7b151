find_package(FLINT REQUIRED)
find_package(nlohmann_json 3.11 REQUIRED)
find_path(UTF8PROC_INCLUDE_DIR utf8proc.h REQUIRED)
find_library(UTF8PROC_LIBRARY utf8proc REQUIRED)

# Each layer is a library of every source file in its folder, so the linker keeps the dependencies one way.
function(polycalc_layer name folder)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${folder}/*.cpp ${folder}/*.h)
    add_library(polycalc_${name} STATIC ${sources})
    target_include_directories(polycalc_${name} PUBLIC ${PROJECT_SOURCE_DIR})
    target_compile_features(polycalc_${name} PUBLIC cxx_std_20)
    target_link_libraries(polycalc_${name} ${ARGN})
endfunction()

add_library(utf8proc INTERFACE IMPORTED)
target_include_directories(utf8proc INTERFACE ${UTF8PROC_INCLUDE_DIR})
target_link_libraries(utf8proc INTERFACE ${UTF8PROC_LIBRARY})

polycalc_layer(base base PRIVATE utf8proc)
polycalc_layer(syntax syntax PUBLIC polycalc_base PRIVATE utf8proc)
polycalc_layer(algebra algebra PUBLIC polycalc_base PRIVATE FLINT::FLINT)
polycalc_layer(presentation presentation PUBLIC polycalc_syntax polycalc_algebra)
polycalc_layer(steps steps PUBLIC polycalc_presentation)
polycalc_layer(operations operations PUBLIC polycalc_steps PRIVATE nlohmann_json::nlohmann_json)

if(POLYCALC_WINDOW)
    polycalc_layer(model model PUBLIC polycalc_operations Qt6::Core)
    set_target_properties(polycalc_model PROPERTIES AUTOMOC ON)
endif()
