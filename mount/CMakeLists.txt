pkg_check_modules(FUSE REQUIRED IMPORTED_TARGET fuse3>=3.12)

rarebit_sources(sources ${CMAKE_CURRENT_SOURCE_DIR})
add_library(rarebit-mount STATIC ${sources})
target_link_libraries(rarebit-mount PUBLIC rarebit-core PRIVATE PkgConfig::FUSE)
target_compile_definitions(rarebit-mount PRIVATE FUSE_USE_VERSION=312)
rarebit_unite_by_folder(rarebit-mount)
