cmake_minimum_required(VERSION 3.22)
project(Rigdeck VERSION 0.1.0 LANGUAGES CXX)

option(RIGDECK_WERROR "Treat compiler warnings as errors" OFF)
option(RIGDECK_FUZZING "Define the fuzzer, and instrument what it tests; needs Clang" OFF)
set(RIGDECK_SANITIZERS "" CACHE STRING "As for Clang's -fsanitize")
option(BUILD_TESTING "Define the test programs" ON)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
set(CMAKE_AUTOMOC ON)
string(REPLACE "-O3" "-O2" CMAKE_CXX_FLAGS_RELEASE "${CMAKE_CXX_FLAGS_RELEASE}")

find_package(Qt6 6.4 REQUIRED
    COMPONENTS Core DBus Network SerialBus SerialPort Widgets Charts Svg PrintSupport LinguistTools)
find_package(QCustomPlotQt6 REQUIRED)
find_package(CLI11 REQUIRED)
find_package(tl-expected REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(muparser REQUIRED IMPORTED_TARGET muparser)
pkg_check_modules(xlsxwriter REQUIRED IMPORTED_TARGET xlsxwriter)
pkg_check_modules(libzip REQUIRED IMPORTED_TARGET libzip)
pkg_check_modules(mosquitto REQUIRED IMPORTED_TARGET libmosquitto)

find_program(CCACHE ccache)
if(CCACHE)
    # Without this sloppiness ccache declines every file that uses a precompiled header.
    set(CMAKE_CXX_COMPILER_LAUNCHER ${CMAKE_COMMAND} -E env
        CCACHE_SLOPPINESS=pch_defines,time_macros,include_file_mtime,include_file_ctime ${CCACHE})
endif()

add_compile_options(-Wall -Wextra $<$<BOOL:${RIGDECK_WERROR}>:-Werror>)
# Qt needs position-independent code, in which GCC would otherwise inline no function that has a header.
add_compile_options($<$<CXX_COMPILER_ID:GNU>:-fno-semantic-interposition>)
include_directories(${PROJECT_SOURCE_DIR} ${PROJECT_SOURCE_DIR}/compat)

if(RIGDECK_SANITIZERS)
    add_compile_options(-O1 -g1 -fno-omit-frame-pointer -fno-sanitize-recover=all -fsanitize=${RIGDECK_SANITIZERS})
    add_compile_options(-fsanitize-ignorelist=${PROJECT_SOURCE_DIR}/tests/tools/sanitizer_ignore.txt)
    add_compile_definitions(_GLIBCXX_ASSERTIONS)
    add_link_options(-fsanitize=${RIGDECK_SANITIZERS})
endif()

# Gives a target every source below the named folders, so that a new instrument needs no build edit.
# A folder is compiled as one unit, as it is linted, because most of the time goes into Qt's headers.
function(rigdeck_add_folders target)
    foreach(folder IN LISTS ARGN)
        file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${folder}/*.cpp ${folder}/*.h)
        target_sources(${target} PRIVATE ${sources})
        foreach(source IN LISTS sources)
            cmake_path(GET source PARENT_PATH group)
            cmake_path(RELATIVE_PATH group BASE_DIRECTORY ${PROJECT_SOURCE_DIR})
            string(MAKE_C_IDENTIFIER ${group} group)
            set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
        endforeach()
        set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
    endforeach()
endfunction()

set(RIGDECK_CORE_HEADERS
    <algorithm> <chrono> <cmath> <deque> <functional> <map> <memory> <optional> <variant> <vector>
    <QCoreApplication> <QDateTime> <QJsonArray> <QJsonObject> <QString> <QTimer> <tl/expected.hpp>)
set(RIGDECK_WIDGET_HEADERS ${RIGDECK_CORE_HEADERS}
    <QApplication> <QBoxLayout> <QFrame> <QLabel> <QPainter> <QPushButton>)

add_subdirectory(devices)
add_subdirectory(widgets)
add_subdirectory(app)
add_subdirectory(installer)
if(BUILD_TESTING)
    enable_testing()
    add_subdirectory(tests)
endif()
