add_library(rigdeck_devices STATIC)
rigdeck_add_folders(rigdeck_devices ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(rigdeck_devices
    PUBLIC Qt6::Core Qt6::Network Qt6::SerialBus Qt6::SerialPort tl::expected PRIVATE PkgConfig::muparser)
target_precompile_headers(rigdeck_devices PRIVATE ${RIGDECK_CORE_HEADERS} <QModbusPdu>)
