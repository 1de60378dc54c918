find_package(OpenSSL 3 REQUIRED COMPONENTS Crypto)
pkg_check_modules(B2 REQUIRED IMPORTED_TARGET libb2)

set(RAREBIT_REFERENCE ${PROJECT_SOURCE_DIR}/../shared CACHE PATH "The folder with corpus/ and tools/")

rarebit_sources(sources support)
add_library(rarebit-test-support STATIC ${sources})
target_compile_options(rarebit-test-support PRIVATE -O1)
target_link_libraries(rarebit-test-support PUBLIC rarebit-core PkgConfig::B2 PRIVATE OpenSSL::Crypto)
rarebit_unite_by_folder(rarebit-test-support)

add_subdirectory(fuzz)
if(RAREBIT_FUZZ)
    return()
endif()

find_package(Qt6 REQUIRED COMPONENTS Test)
# Tests spend their time in the code under test, so optimising them would only slow the build.
add_compile_options(-O0)
if(Qt6_VERSION VERSION_GREATER_EQUAL 6.8)
    add_compile_options(-Wno-conversion) # Qt's own QTRY macros narrow their timeout.
endif()

add_library(rarebit-test-harness STATIC harness/harness.cpp)
target_link_libraries(rarebit-test-harness PUBLIC rarebit-test-support Qt6::Test)

add_executable(rarebit-write-samples tools/write_samples.cpp)
target_link_libraries(rarebit-write-samples PRIVATE rarebit-test-support)

add_executable(rarebit-write-mount-samples tools/write_mount_samples.cpp)
target_link_libraries(rarebit-write-mount-samples PRIVATE rarebit-test-support)

pkg_check_modules(FUSE REQUIRED IMPORTED_TARGET fuse3>=3.12)
add_executable(rarebit-storage-model bench/storage_model.cpp)
target_link_libraries(rarebit-storage-model PRIVATE PkgConfig::FUSE)
target_compile_definitions(rarebit-storage-model PRIVATE FUSE_USE_VERSION=312)
target_compile_options(rarebit-storage-model PRIVATE -O2) # Its own time counts in the figures.

set(with_bus ${CMAKE_CURRENT_SOURCE_DIR}/tools/with-bus)

# One program for a folder, and one ctest test for each NAME_test.cpp in it, whose class is NameTest.
function(rarebit_test_program folder)
    rarebit_sources(sources ${folder})
    add_executable(rarebit-${folder}-tests ${sources})
    set_target_properties(rarebit-${folder}-tests PROPERTIES AUTOMOC ON)
    target_link_libraries(rarebit-${folder}-tests PRIVATE rarebit-test-harness ${ARGN})
    rarebit_unite_by_folder(rarebit-${folder}-tests)
    foreach(source IN LISTS sources)
        if(source MATCHES "/([a-z])([a-z]*)_test.cpp$")
            string(TOUPPER ${CMAKE_MATCH_1} initial)
            set(name ${folder}.${CMAKE_MATCH_1}${CMAKE_MATCH_2})
            # Only two suites get a bus; the others show that all else works without one.
            set(command ${CMAKE_CROSSCOMPILING_EMULATOR} $<TARGET_FILE:rarebit-${folder}-tests>
                        ${initial}${CMAKE_MATCH_2}Test)
            if(name STREQUAL ui.desktop OR name STREQUAL ui.keyring)
                list(PREPEND command ${with_bus})
            endif()
            add_test(NAME ${name} COMMAND ${command})
        endif()
    endforeach()
endfunction()

rarebit_test_program(core rarebit-confine)
add_dependencies(rarebit-core-tests rarebit-cli rarebit-unrar)
target_compile_definitions(rarebit-core-tests PRIVATE RAREBIT_DOCS="${PROJECT_SOURCE_DIR}/docs")
foreach(symbol _Znwm memset openat fstatfs _ZN7rarebit13findInLibraryEPKcS1_)
    target_link_options(rarebit-core-tests PRIVATE LINKER:--wrap=${symbol}) # For core/work.cpp.
endforeach()
foreach(level portable avx2)
    foreach(suite Codec Crypto Noise Search)
        string(TOLOWER core.${suite}.${level} name)
        add_test(NAME ${name} COMMAND rarebit-core-tests ${suite}Test)
        set_tests_properties(${name} PROPERTIES ENVIRONMENT RAREBIT_CPU=${level})
    endforeach()
endforeach()

set(checks corpus repair unrar)
set(checked rarebit-cli rarebit-cli rarebit-unrar)
foreach(check program IN ZIP_LISTS checks checked)
    add_test(NAME reference.${check}
             COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/tools/with-reference ${RAREBIT_REFERENCE}/tools/check-${check}
                     $<TARGET_FILE:${program}>)
    set_tests_properties(reference.${check} PROPERTIES SKIP_RETURN_CODE 77)
endforeach()

if(NOT RAREBIT_SANITIZE)
    add_test(NAME released.cli COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/tools/check-released-cli ${CMAKE_CXX_COMPILER}
                                       ${PROJECT_BINARY_DIR} 460e54e)
    set_tests_properties(released.cli PROPERTIES SKIP_RETURN_CODE 77)
endif()

foreach(system bindfs rclone ntfs exfat gvfs)
    add_test(NAME mount.${system} COMMAND python3 -B ${CMAKE_CURRENT_SOURCE_DIR}/mounts/check_mounts.py
                                          $<TARGET_FILE_DIR:rarebit-cli> ${system})
    set_tests_properties(mount.${system} PROPERTIES SKIP_RETURN_CODE 77)
endforeach()

set(check_view python3 -B ${CMAKE_CURRENT_SOURCE_DIR}/mounts/check_view.py $<TARGET_FILE_DIR:rarebit-cli>)
add_test(NAME view.life COMMAND ${check_view})
add_test(NAME reference.view COMMAND ${check_view} ${RAREBIT_REFERENCE}/corpus)
set_tests_properties(view.life reference.view PROPERTIES SKIP_RETURN_CODE 77)

add_test(NAME view.unmounting COMMAND python3 -B ${CMAKE_CURRENT_SOURCE_DIR}/mounts/check_unmounting.py
                                      $<TARGET_FILE_DIR:rarebit-cli>)
set_tests_properties(view.unmounting PROPERTIES SKIP_RETURN_CODE 77)

add_library(rarebit-intruder MODULE confinement/intruder.cpp)
target_compile_options(rarebit-intruder PRIVATE -fno-sanitize=all -U_FORTIFY_SOURCE)
target_link_options(rarebit-intruder PRIVATE -fno-sanitize=all)
add_test(NAME confinement COMMAND python3 -B ${CMAKE_CURRENT_SOURCE_DIR}/confinement/check_confinement.py
                                  $<TARGET_FILE_DIR:rarebit-cli> $<TARGET_FILE:rarebit-intruder>
                                  ${RAREBIT_SANITIZE})
set_tests_properties(confinement PROPERTIES SKIP_RETURN_CODE 77)

if(NOT RAREBIT_DESKTOP)
    return()
endif()
rarebit_test_program(ui rarebit-ui PkgConfig::GIO)
add_dependencies(rarebit-ui-tests rarebit)

rarebit_sources(sources bench)
list(FILTER sources EXCLUDE REGEX "/storage_model\\.cpp$")
add_executable(rarebit-window-bench ${sources})
target_link_libraries(rarebit-window-bench PRIVATE rarebit-ui rarebit-test-support)
add_dependencies(rarebit-window-bench rarebit-image-helper)

add_test(NAME desktop.drop
         COMMAND xvfb-run -a -s "-screen 0 1600x900x24" ${with_bus} python3
                 ${CMAKE_CURRENT_SOURCE_DIR}/drops/check_drops.py $<TARGET_FILE_DIR:rarebit> pcmanfm)
set_tests_properties(desktop.drop PROPERTIES RUN_SERIAL ON)

add_test(NAME desktop.exit COMMAND xvfb-run -a ${CMAKE_CURRENT_SOURCE_DIR}/tools/check-menu-exit $<TARGET_FILE_DIR:rarebit>)
set_tests_properties(desktop.exit PROPERTIES RUN_SERIAL ON)
add_test(NAME translations COMMAND python3 ${PROJECT_SOURCE_DIR}/translations/update.py --check
                                   --lupdate $<TARGET_FILE:Qt6::lupdate>)
add_test(NAME install COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/tools/check-install ${PROJECT_BINARY_DIR})
