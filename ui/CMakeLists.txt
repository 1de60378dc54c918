find_package(Qt6Keychain REQUIRED)
pkg_check_modules(XCB REQUIRED IMPORTED_TARGET xcb)
pkg_check_modules(GIO REQUIRED IMPORTED_TARGET GLOBAL gio-unix-2.0)

rarebit_sources(sources ${CMAKE_CURRENT_SOURCE_DIR})
add_library(rarebit-ui STATIC ${sources})
set_target_properties(rarebit-ui PROPERTIES AUTOMOC ON)
target_link_libraries(rarebit-ui PUBLIC rarebit-confine rarebit-mount Qt6::Widgets Qt6::DBus PRIVATE Qt6::Svg PkgConfig::XCB PkgConfig::GIO)
target_link_libraries(rarebit-ui PRIVATE qt6keychain)
file(RELATIVE_PATH helpers ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_LIBEXECDIR}/rarebit)
target_compile_definitions(rarebit-ui PRIVATE RAREBIT_HELPERS="${helpers}")
rarebit_unite_by_folder(rarebit-ui)

file(GLOB icons CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/*.svg ${PROJECT_SOURCE_DIR}/resources/icons/*.svg)
qt_add_resources(rarebit-ui icons PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources FILES ${icons})

file(GLOB pages CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/docs/*.md)
qt_add_resources(rarebit-ui guide PREFIX / BASE ${PROJECT_SOURCE_DIR} FILES ${pages})

file(GLOB languages CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/translations/*.ts)
qt_add_lrelease(rarebit-ui TS_FILES ${languages} QM_FILES_OUTPUT_VARIABLE compiled OPTIONS -silent)
qt_add_resources(rarebit-ui translations PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${compiled})
