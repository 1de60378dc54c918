find_package(OpenSSL 3 REQUIRED COMPONENTS Crypto)
pkg_check_modules(ISAL REQUIRED IMPORTED_TARGET libisal)
pkg_check_modules(ICU REQUIRED IMPORTED_TARGET icu-uc)

rarebit_sources(sources ${CMAKE_CURRENT_SOURCE_DIR})
add_library(rarebit-core STATIC ${sources})
target_include_directories(rarebit-core PUBLIC ${PROJECT_SOURCE_DIR})
target_link_libraries(rarebit-core PUBLIC Threads::Threads PRIVATE OpenSSL::Crypto PkgConfig::ISAL PkgConfig::ICU)
target_compile_definitions(rarebit-core PRIVATE OPENSSL_SUPPRESS_DEPRECATED) # See key_derivation.cpp.
rarebit_unite_by_folder(rarebit-core)
