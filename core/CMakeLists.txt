find_package(OpenSSL 3 REQUIRED COMPONENTS Crypto)
pkg_check_modules(ISAL REQUIRED IMPORTED_TARGET libisal)
pkg_check_modules(ICU REQUIRED icu-uc)
pkg_check_modules(B2 REQUIRED libb2)

rarebit_sources(sources ${CMAKE_CURRENT_SOURCE_DIR})
add_library(rarebit-core STATIC ${sources})
target_include_directories(rarebit-core PUBLIC ${PROJECT_SOURCE_DIR})
target_link_libraries(rarebit-core PUBLIC Threads::Threads PRIVATE PkgConfig::ISAL ${CMAKE_DL_LIBS})
target_compile_definitions(rarebit-core PRIVATE OPENSSL_SUPPRESS_DEPRECATED) # See key_derivation.cpp.

# OpenSSL, ICU and libb2 are not linked, but loaded when an archive needs them: see base/lazy_library.h.
string(REGEX MATCH "^[0-9]+" openssl_major ${OPENSSL_VERSION})
string(REGEX MATCH "^[0-9]+" icu_major ${ICU_VERSION})
target_include_directories(rarebit-core SYSTEM PRIVATE ${OPENSSL_INCLUDE_DIR} ${ICU_INCLUDE_DIRS} ${B2_INCLUDE_DIRS})
target_compile_definitions(rarebit-core PRIVATE RAREBIT_OPENSSL_LIBRARY="libcrypto.so.${openssl_major}"
                                                RAREBIT_ICU_LIBRARY="libicuuc.so.${icu_major}")
rarebit_unite_by_folder(rarebit-core)
