add_library(rigdeck_widgets STATIC)
rigdeck_add_folders(rigdeck_widgets ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(rigdeck_widgets
    PUBLIC rigdeck_devices Qt6::Widgets Qt6::Charts Qt6::Svg QCustomPlotQt6::QCustomPlotQt6)
target_compile_definitions(rigdeck_widgets PUBLIC QCUSTOMPLOT_USE_LIBRARY)
target_precompile_headers(rigdeck_widgets PRIVATE ${RIGDECK_WIDGET_HEADERS})

file(GLOB icons CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/icons/*.svg)
qt_add_resources(rigdeck_widgets icons PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources FILES ${icons})
