find_package(Qt6 REQUIRED COMPONENTS Test)
# Only Debian's own Python sees Debian's packages.
find_program(RIGDECK_PYTHON python3 PATHS /usr/bin NO_DEFAULT_PATH)
find_program(RIGDECK_PYTHON python3)

add_library(rigdeck_fuzz_targets OBJECT EXCLUDE_FROM_ALL)
rigdeck_add_folders(rigdeck_fuzz_targets fuzz)
target_link_libraries(rigdeck_fuzz_targets PUBLIC rigdeck_core)
target_compile_definitions(rigdeck_fuzz_targets PUBLIC RIGDECK_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
if(RIGDECK_FUZZING)
    target_compile_options(rigdeck_devices PRIVATE -fsanitize=fuzzer-no-link)
    target_compile_options(rigdeck_core PRIVATE -fsanitize=fuzzer-no-link)
    add_executable(rigdeck_fuzz EXCLUDE_FROM_ALL)
    target_link_libraries(rigdeck_fuzz PRIVATE rigdeck_fuzz_targets)
    target_link_options(rigdeck_fuzz PRIVATE -fsanitize=fuzzer)
endif()

# One program holds every C++ suite, because each further one would cost a link and a precompiled header.
add_executable(rigdeck_tests EXCLUDE_FROM_ALL)
rigdeck_add_folders(rigdeck_tests support devices widgets app fixtures/driver-release1)
target_link_libraries(rigdeck_tests PRIVATE rigdeck_window rigdeck_fuzz_targets Qt6::Test)
target_compile_definitions(rigdeck_tests PRIVATE
    RIGDECK_PROGRAM="$<TARGET_FILE:rigdeck>"
    RIGDECK_PYTHON="${RIGDECK_PYTHON}")
target_compile_options(rigdeck_tests PRIVATE -O0)
target_precompile_headers(rigdeck_tests PRIVATE ${RIGDECK_WIDGET_HEADERS} <QModbusPdu> <QTest>)

# Qt's CAN plugins load this in place of the vendors' libraries.
file(GLOB stand_ins CONFIGURE_DEPENDS adapters/*.cpp)
add_library(adapter_stand_in MODULE EXCLUDE_FROM_ALL ${stand_ins})
target_include_directories(adapter_stand_in PRIVATE ${PROJECT_SOURCE_DIR})
set_target_properties(adapter_stand_in PROPERTIES AUTOMOC OFF LIBRARY_OUTPUT_DIRECTORY ${CMAKE_RUNTIME_OUTPUT_DIRECTORY})
add_dependencies(rigdeck_tests adapter_stand_in)

add_executable(rigdeck_bench EXCLUDE_FROM_ALL)
rigdeck_add_folders(rigdeck_bench benchmarks)
target_sources(rigdeck_bench PRIVATE support/fake_rig.cpp support/frame_text.cpp)
target_link_libraries(rigdeck_bench PRIVATE rigdeck_window)
target_precompile_headers(rigdeck_bench REUSE_FROM rigdeck_widgets)

add_executable(rigdeck_explore EXCLUDE_FROM_ALL)
rigdeck_add_folders(rigdeck_explore explorer)
target_link_libraries(rigdeck_explore PRIVATE rigdeck_core)
target_precompile_headers(rigdeck_explore REUSE_FROM rigdeck_devices)
if(RIGDECK_FUZZING)
    # The precompiled header was built with this option.
    target_compile_options(rigdeck_explore PRIVATE -fsanitize=fuzzer-no-link)
endif()

add_library(rigdeck_qt_ordering OBJECT EXCLUDE_FROM_ALL threads/qt_ordering.cpp)
target_link_libraries(rigdeck_qt_ordering PRIVATE Qt6::Core)
if(RIGDECK_SANITIZERS STREQUAL "thread")
    target_link_libraries(rigdeck PRIVATE rigdeck_qt_ordering)
    target_link_libraries(rigdeck_tests PRIVATE rigdeck_qt_ordering)
endif()

add_custom_target(test_programs DEPENDS rigdeck rigdeck_tests rigdeck_bench rigdeck_explore)

# A suite is named after its file: pbw_test.cpp runs as "rigdeck_tests pbw".
file(GLOB_RECURSE suites CONFIGURE_DEPENDS *_test.cpp)
foreach(file IN LISTS suites)
    string(REGEX REPLACE ".*/(.*)_test.cpp" "\\1" suite ${file})
    add_test(NAME ${suite} COMMAND rigdeck_tests ${suite})
    set_tests_properties(${suite} PROPERTIES TIMEOUT 300)
endforeach()

# Sanitizers make it many times slower.
if(RIGDECK_SANITIZERS)
    set(scenarios 600)
else()
    set(scenarios 6000)
endif()
add_test(NAME explorer COMMAND rigdeck_explore --from 1 --count ${scenarios})
set_tests_properties(explorer PROPERTIES TIMEOUT 900)

foreach(scale 1.5 2)
    add_test(NAME display_at_${scale} COMMAND rigdeck_tests display noPageIsClippedAndEveryControlHasAName:Japanese)
    set_tests_properties(display_at_${scale} PROPERTIES TIMEOUT 300 ENVIRONMENT QT_SCALE_FACTOR=${scale})
endforeach()

# These drive the finished program from outside.
file(GLOB scripts CONFIGURE_DEPENDS interop/test_*.py)
foreach(file IN LISTS scripts)
    get_filename_component(name ${file} NAME_WE)
    string(REPLACE "test_" "interop_" suite ${name})
    add_test(NAME ${suite} COMMAND ${RIGDECK_PYTHON} -B -m unittest -v ${name}
        WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR}/interop)
    set_tests_properties(${suite} PROPERTIES TIMEOUT 300 ENVIRONMENT "RIGDECK=$<TARGET_FILE:rigdeck>;RIGDECK_SANITIZERS=${RIGDECK_SANITIZERS}")
endforeach()
