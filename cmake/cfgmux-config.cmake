# Defines cfgmux::cfgmux, which is the shared library if that is installed and else the static one.
# Defines cfgmux::static if the static library is installed.
include("${CMAKE_CURRENT_LIST_DIR}/cfgmux-targets.cmake")
if(NOT TARGET cfgmux::cfgmux)
  add_library(cfgmux::cfgmux INTERFACE IMPORTED)
  set_target_properties(cfgmux::cfgmux PROPERTIES INTERFACE_LINK_LIBRARIES cfgmux::static)
endif()
