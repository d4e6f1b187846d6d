app:
  # Text that needs care.
  quote: say "hi" twice
  single: it's
  slash: C:\news\spool
  tab: "a\tb"
  marks: "a # b ; c // d"
  unicode: café 😀
  blanks: " both ends "
  empty: ""
  lines: "one\n.two"
  digits: "007"
  word: "yes"
  enabled: true # at the end
  largest: 9223372036854775807
  exact: 0.1000000000000000055511151231257827
  zeros: 1.10
  hosts:
    - alpha
    - b c
