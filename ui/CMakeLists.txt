file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp *.h)
add_library(polycalc_ui STATIC ${sources})
target_link_libraries(polycalc_ui PUBLIC polycalc_model Qt6::Widgets PRIVATE Qt6::Svg Qt6::PrintSupport)
set_target_properties(polycalc_ui PROPERTIES AUTOMOC ON)
