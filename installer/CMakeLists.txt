include(GNUInstallDirs)

install(TARGETS rigdeck RUNTIME DESTINATION ${CMAKE_INSTALL_BINDIR})
install(FILES rigdeck.desktop DESTINATION ${CMAKE_INSTALL_DATADIR}/applications)
install(FILES ${PROJECT_SOURCE_DIR}/resources/demo.rig DESTINATION ${CMAKE_INSTALL_DATADIR}/rigdeck/examples)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/resources/examples DESTINATION ${CMAKE_INSTALL_DATADIR}/rigdeck)
install(FILES ${PROJECT_SOURCE_DIR}/resources/icons/rigdeck.svg
    DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps)
