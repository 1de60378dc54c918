find_package(CLI11 2 REQUIRED)

rarebit_sources(sources common)
add_library(rarebit-terminal STATIC ${sources})
target_link_libraries(rarebit-terminal PUBLIC rarebit-confine)
if(NOT RAREBIT_SANITIZE)
    # Programs call these once for each entry, and binding the shared library takes a third of such a run.
    target_link_options(rarebit-terminal INTERFACE -static-libstdc++ -static-libgcc LINKER:--exclude-libs,ALL)
endif()

rarebit_sources(sources cli)
add_executable(rarebit-cli ${sources})
target_link_libraries(rarebit-cli PRIVATE rarebit-terminal rarebit-mount CLI11::CLI11)

rarebit_sources(sources unrar)
add_executable(rarebit-unrar ${sources})
target_link_libraries(rarebit-unrar PRIVATE rarebit-terminal)
rarebit_unite_by_folder(rarebit-unrar)
install(TARGETS rarebit-cli rarebit-unrar)

if(RAREBIT_DESKTOP)
    add_executable(rarebit desktop/main.cpp)
    target_link_libraries(rarebit PRIVATE rarebit-ui)
    install(TARGETS rarebit)

    add_executable(rarebit-image-helper image_helper/main.cpp)
    target_link_libraries(rarebit-image-helper PRIVATE rarebit-confine Qt6::Gui)
    install(TARGETS rarebit-image-helper DESTINATION ${CMAKE_INSTALL_LIBEXECDIR}/rarebit)
    add_dependencies(rarebit rarebit-image-helper)
endif()
