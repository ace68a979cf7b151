qt_add_resources(polycalc_ui looks PREFIX / FILES style.qss polycalc.svg)
qt_add_resources(polycalc_ui manual PREFIX / BASE ${PROJECT_SOURCE_DIR} FILES ${PROJECT_SOURCE_DIR}/docs/notation.md)
qt_add_resources(polycalc_ui translated_manual PREFIX /docs BASE translations
    FILES translations/notation_es.md translations/notation_pt.md)

qt_add_lrelease(polycalc_ui TS_FILES translations/polycalc_es.ts translations/polycalc_pt.ts
    QM_FILES_OUTPUT_VARIABLE catalogues OPTIONS -silent)
qt_add_resources(polycalc_ui translations PREFIX /i18n BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${catalogues})

install(FILES ${PROJECT_SOURCE_DIR}/README.md third-party-notices.txt TYPE DOC)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs TYPE DOC)
include(linux/install.cmake)
if(PROJECT_IS_TOP_LEVEL)
    include(debian/package.cmake)
endif()
