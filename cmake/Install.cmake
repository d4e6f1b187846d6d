# Everything that is installed finds the rest by a relative path, so the prefix can be moved.
include(CMakePackageConfigHelpers)

set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/cfgmux)
install(TARGETS ${libraries} EXPORT cfgmux)
install(EXPORT cfgmux NAMESPACE cfgmux:: FILE cfgmux-targets.cmake DESTINATION ${package_folder})
write_basic_package_version_file(cfgmux-config-version.cmake COMPATIBILITY SameMajorVersion)
install(FILES cmake/cfgmux-config.cmake ${PROJECT_BINARY_DIR}/cfgmux-config-version.cmake
        DESTINATION ${package_folder})

if(NOT CFGMUX_ABNF)
  set(headers_left_out PATTERN abnf.h EXCLUDE)
endif()
install(DIRECTORY include/ TYPE INCLUDE ${headers_left_out})
install(DIRECTORY man/ DESTINATION ${CMAKE_INSTALL_MANDIR}/man3 FILES_MATCHING PATTERN *.3)
install(FILES LICENSE DESTINATION ${CMAKE_INSTALL_DATAROOTDIR}/doc/cfgmux RENAME copyright)

cmake_path(RELATIVE_PATH CMAKE_INSTALL_PREFIX BASE_DIRECTORY ${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig
           OUTPUT_VARIABLE pc_prefix)
cmake_path(APPEND pc_libdir "\${prefix}" ${CMAKE_INSTALL_LIBDIR})
cmake_path(APPEND pc_includedir "\${prefix}" ${CMAKE_INSTALL_INCLUDEDIR})
list(JOIN system_libraries " " pc_private_libraries)
configure_file(cmake/cfgmux.pc.in cfgmux.pc @ONLY)
install(FILES ${PROJECT_BINARY_DIR}/cfgmux.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)

if(CFGMUX_TOOL)
  # On Windows the DLL lies beside the tool.
  if("cfgmux" IN_LIST libraries AND NOT WIN32)
    cmake_path(RELATIVE_PATH CMAKE_INSTALL_FULL_LIBDIR BASE_DIRECTORY ${CMAKE_INSTALL_FULL_BINDIR}
               OUTPUT_VARIABLE tool_to_library)
    set(tool_folder "$ORIGIN")
    if(APPLE)
      set(tool_folder @loader_path)
    endif()
    set_property(TARGET cfgmux_tool APPEND PROPERTY INSTALL_RPATH ${tool_folder}/${tool_to_library})
  endif()
  install(TARGETS cfgmux_tool)
  install(FILES man/cfgmux.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
  install(FILES completions/cfgmux.bash RENAME cfgmux
          DESTINATION ${CMAKE_INSTALL_DATAROOTDIR}/bash-completion/completions)
  set(CFGMUX_ZSH_COMPLETIONS ${CMAKE_INSTALL_DATAROOTDIR}/zsh/site-functions
      CACHE STRING "Where to install the zsh completion")
  install(FILES completions/_cfgmux DESTINATION ${CFGMUX_ZSH_COMPLETIONS})
endif()
