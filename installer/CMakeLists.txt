include(GNUInstallDirs)

set(RIGDECK_MAINTAINER "Rigdeck maintainers <rigdeck@example.org>" CACHE STRING "For a package's control file")

# Debian wants these compressed, and without a time stamp.
function(rigdeck_install_compressed name destination)
    string(TIMESTAMP today "%a, %d %b %Y 00:00:00 +0000" UTC)
    configure_file(${name}.in ${name} @ONLY)
    execute_process(COMMAND gzip -9nfk ${name} WORKING_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR} COMMAND_ERROR_IS_FATAL ANY)
    install(FILES ${CMAKE_CURRENT_BINARY_DIR}/${name}.gz DESTINATION ${destination})
endfunction()

# The Japanese translation, the icons and the demo rig are inside the program, so it runs from any prefix.
set(documents ${CMAKE_INSTALL_DATADIR}/doc/rigdeck)
install(TARGETS rigdeck RUNTIME DESTINATION ${CMAKE_INSTALL_BINDIR})
install(FILES ${PROJECT_SOURCE_DIR}/resources/demo.rig ${PROJECT_SOURCE_DIR}/resources/battery_demo.rig
    DESTINATION ${CMAKE_INSTALL_DATADIR}/rigdeck/examples)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/resources/examples DESTINATION ${CMAKE_INSTALL_DATADIR}/rigdeck)
install(FILES ${PROJECT_SOURCE_DIR}/resources/demo.rig DESTINATION ${documents}/resources) # a page links to it
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs DESTINATION ${documents})
install(FILES ${PROJECT_SOURCE_DIR}/README.md ${PROJECT_SOURCE_DIR}/CONTRIBUTING.md copyright DESTINATION ${documents})

set(CPACK_PACKAGE_NAME rigdeck)
set(CPACK_PACKAGE_VENDOR Rigdeck)
set(CPACK_PACKAGE_CONTACT ${RIGDECK_MAINTAINER})
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "run a test rig's instruments from one window")
set(CPACK_PACKAGE_DESCRIPTION_FILE ${CMAKE_CURRENT_SOURCE_DIR}/description.txt)
set(CPACK_PACKAGE_DIRECTORY ${PROJECT_BINARY_DIR}/package)
set(CPACK_RESOURCE_FILE_LICENSE ${PROJECT_SOURCE_DIR}/LICENSE)
set(CPACK_STRIP_FILES ON)
if(WIN32)
    include(windows.cmake)
else()
    include(linux.cmake)
endif()
include(CPack)
