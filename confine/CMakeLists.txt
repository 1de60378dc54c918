pkg_check_modules(SECCOMP REQUIRED IMPORTED_TARGET libseccomp>=2.5)

rarebit_sources(sources ${CMAKE_CURRENT_SOURCE_DIR})
add_library(rarebit-confine STATIC ${sources})
target_link_libraries(rarebit-confine PUBLIC rarebit-core PRIVATE PkgConfig::SECCOMP)
rarebit_unite_by_folder(rarebit-confine)
