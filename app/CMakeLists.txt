# The rig, its logs and the command line. Links no GUI module, so a widget used here fails to build.
add_library(rigdeck_core STATIC)
rigdeck_add_folders(rigdeck_core platform config diagnostics simulation engine logs mqtt owner rig sequences remote commissioning cli)
target_link_libraries(rigdeck_core PUBLIC rigdeck_devices PRIVATE Qt6::DBus CLI11::CLI11 PkgConfig::xlsxwriter PkgConfig::mosquitto PkgConfig::libzip)
target_precompile_headers(rigdeck_core REUSE_FROM rigdeck_devices)
file(GLOB demo_files CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/*.rig
    ${PROJECT_SOURCE_DIR}/resources/examples/*.seq ${PROJECT_SOURCE_DIR}/resources/examples/drive-cycle.csv)
qt_add_resources(rigdeck_core demo PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources FILES ${demo_files})

# CLI11 would slow down every edit of its neighbours.
set_source_files_properties(cli/command_line.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

set(japanese ${CMAKE_CURRENT_BINARY_DIR}/rigdeck_ja.qm)
add_custom_command(OUTPUT ${japanese}
    COMMAND Qt6::lrelease -silent ${PROJECT_SOURCE_DIR}/translations/rigdeck_ja.ts -qm ${japanese}
    DEPENDS ${PROJECT_SOURCE_DIR}/translations/rigdeck_ja.ts)
qt_add_resources(rigdeck_core translations PREFIX / BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${japanese})

add_library(rigdeck_window STATIC)
rigdeck_add_folders(rigdeck_window reports window)
target_link_libraries(rigdeck_window PUBLIC rigdeck_core rigdeck_widgets)
target_precompile_headers(rigdeck_window REUSE_FROM rigdeck_widgets)

add_executable(rigdeck main.cpp catalogue.cpp)
target_link_libraries(rigdeck PRIVATE rigdeck_window)
target_compile_definitions(rigdeck PRIVATE RIGDECK_VERSION="${PROJECT_VERSION}")
