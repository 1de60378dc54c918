cmake_minimum_required(VERSION 3.25)
project(Rarebit VERSION 0.1.0 DESCRIPTION "A desktop browser for RAR archives" LANGUAGES CXX)

option(RAREBIT_DESKTOP "Build the desktop program" ON)
option(RAREBIT_TESTS "Build the tests and the window benchmark" ON)
option(RAREBIT_FUZZ "Build the libFuzzer targets; checksums are then not enforced" OFF)
option(RAREBIT_WERROR "Treat warnings as errors" OFF)
set(RAREBIT_SANITIZE "" CACHE STRING "Sanitizers, such as address,undefined")

include(GNUInstallDirs)
include(cmake/compiler.cmake)

find_package(PkgConfig REQUIRED)
find_package(Threads REQUIRED)

add_subdirectory(core)
if(RAREBIT_DESKTOP)
    find_package(Qt6 6.4 REQUIRED COMPONENTS Widgets DBus Svg LinguistTools)
    add_subdirectory(ui)
endif()
add_subdirectory(app)
