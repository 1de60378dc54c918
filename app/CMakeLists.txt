find_package(CLI11 2 REQUIRED)

rarebit_sources(cli_sources cli common)
add_executable(rarebit-cli ${cli_sources})
target_link_libraries(rarebit-cli PRIVATE rarebit-confine rarebit-mount CLI11::CLI11)
install(TARGETS rarebit-cli)

if(RAREBIT_DESKTOP)
    add_executable(rarebit desktop/main.cpp)
    target_link_libraries(rarebit PRIVATE rarebit-ui)
    install(TARGETS rarebit)

    add_executable(rarebit-image-helper image_helper/main.cpp)
    target_link_libraries(rarebit-image-helper PRIVATE rarebit-confine Qt6::Gui)
    install(TARGETS rarebit-image-helper DESTINATION ${CMAKE_INSTALL_LIBEXECDIR}/rarebit)
    add_dependencies(rarebit rarebit-image-helper)
endif()
