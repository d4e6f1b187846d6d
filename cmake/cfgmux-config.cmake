# Defines cfgmux::cfgmux, the shared library, and cfgmux::static.
include("${CMAKE_CURRENT_LIST_DIR}/cfgmux-targets.cmake")
