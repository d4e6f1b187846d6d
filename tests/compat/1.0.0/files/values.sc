{
  // Text that needs care.
  quote: "say \"hi\" twice"
  slash: "C:\\news\\"
  tab: "a\tb"
  marks: "a # b ; c // d \${e}"
  unicode: "café 😀"
  blanks: " both ends "
  empty: ""
  lines: "one\n.two"
  digits: "007"
  // Numbers that no machine type holds.
  numbers: {
    long: 123456789012345678901234567890123456789012
    negative: -9223372036854775809
    exact: 0.1000000000000000055511151231257827 // 0.1 as a double
    zeros: 1.10
    huge: 1.5e456
  }
}
