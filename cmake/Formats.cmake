# Chooses the built-in formats. Sets format_sources, which includes their generated list, and
# formats_left_out.
set(format_sources "")
set(formats_left_out "")
set(format_declarations "")
set(format_addresses "")

# Adds the option CFGMUX_FORMAT_<NAME> for the table <name>_format, which formats/<folder> defines.
# A folder is compiled whole if any of its formats is on, and the linker drops the other tables.
macro(builtin_format name folder)
  string(TOUPPER ${name} upper)
  option(CFGMUX_FORMAT_${upper} "Build the ${name} format in" ON)
  if(CFGMUX_FORMAT_${upper})
    file(GLOB sources CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/formats/${folder}/*.c)
    list(APPEND format_sources ${sources})
    string(APPEND format_declarations "extern const cfgmux_format ${name}_format;\n")
    string(APPEND format_addresses "&${name}_format, ")
  else()
    list(APPEND formats_left_out ${name})
  endif()
endmacro()

# The name and the folder of each, in the order in which the library lists them.
builtin_format(inn inn)
builtin_format(sini sini)
builtin_format(gcfg gcfg)
builtin_format(sc sc)
builtin_format(json json)
builtin_format(ini ini)
builtin_format(git ini)
builtin_format(systemd ini)
builtin_format(configparser ini)
builtin_format(mysql ini)
builtin_format(php ini)
builtin_format(samba ini)
builtin_format(postgresql ini)
builtin_format(toml toml)
builtin_format(sh shell)
builtin_format(env shell)
builtin_format(properties properties)
builtin_format(yaml yaml)

# The recognizers of foreign syntaxes are in every build. builtin_formats.c.in lists them.
file(GLOB sources CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/formats/foreign/*.c)
list(APPEND format_sources ${sources})

list(REMOVE_DUPLICATES format_sources)
configure_file(${CMAKE_CURRENT_LIST_DIR}/builtin_formats.c.in builtin_formats.c @ONLY)
list(APPEND format_sources ${PROJECT_BINARY_DIR}/builtin_formats.c)
