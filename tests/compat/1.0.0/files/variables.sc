{ // Set when it is loaded.
  whole: ${host}
  part: "${root}/spool costs $5"
  plain: "\${root}"
}
