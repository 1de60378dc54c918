find_package(CLI11 2 REQUIRED)

rarebit_sources(cli_sources cli)
add_executable(rarebit-cli ${cli_sources})
target_link_libraries(rarebit-cli PRIVATE rarebit-confine rarebit-mount CLI11::CLI11)
install(TARGETS rarebit-cli)

if(RAREBIT_DESKTOP)
    add_executable(rarebit desktop/main.cpp)
    target_link_libraries(rarebit PRIVATE rarebit-ui)
    install(TARGETS rarebit)
endif()
