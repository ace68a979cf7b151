set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME polycalc)
set(POLYCALC_MAINTAINER "PolyCalc developers <polycalc@example.org>" CACHE STRING "The contact named in the package")
set(CPACK_PACKAGE_CONTACT ${POLYCALC_MAINTAINER})
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "exact calculator for polynomials, with steps and plots")
set(CPACK_PACKAGE_DESCRIPTION "PolyCalc reads polynomials as people type and paste them, and expands,
divides, factors, derives, integrates and solves them exactly. It shows the
working and a plot, and finds the first mistake in your own working.

This package has the window, polycalc, and the command line, polycalc-cli.")
set(CPACK_STRIP_FILES ON)
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS
    OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)
set(CPACK_INSTALL_CMAKE_PROJECTS "${PROJECT_BINARY_DIR};PolyCalc;Programs;/" "${PROJECT_BINARY_DIR};PolyCalc;Debian;/")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_COMPRESSION_TYPE xz)
set(CPACK_DEBIAN_PACKAGE_SECTION math)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# Qt loads plugins while it runs, so the linker knows nothing of them.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "libqt6sql6-sqlite, qt6-qpa-plugins, qt6-svg-plugins | libqt6svg6 (<< 6.7), fonts-stix, fonts-dejavu-core")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "qt6-translations-l10n, qt6-wayland")

string(TIMESTAMP build_date "%a, %d %b %Y 00:00:00 +0000" UTC)
configure_file(debian/changelog.in changelog @ONLY)
gzipped(${CMAKE_CURRENT_BINARY_DIR}/changelog changelog)
install(FILES ${changelog} TYPE DOC COMPONENT Debian EXCLUDE_FROM_ALL)
file(READ ${PROJECT_SOURCE_DIR}/LICENSE licence)
file(READ third-party-notices.txt notices)
file(CONFIGURE OUTPUT copyright CONTENT "${licence}\n${notices}" @ONLY)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/copyright TYPE DOC COMPONENT Debian EXCLUDE_FROM_ALL)

set(CPACK_OUTPUT_CONFIG_FILE ${PROJECT_BINARY_DIR}/CPackConfig.cmake)
include(CPack)
