qt_add_resources(polycalc_ui looks PREFIX / FILES style.qss)
qt_add_resources(polycalc_ui manual PREFIX / BASE ${PROJECT_SOURCE_DIR} FILES ${PROJECT_SOURCE_DIR}/docs/notation.md)
