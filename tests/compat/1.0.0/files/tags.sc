{
  // Peers, in the order of their priority.
  port: 119
  big: 123456789012345678901234567890
  exact: 0.1000000000000000055511151231257827
  quoted: "say \"hi\"\tback\\slash café \${no} # no comment"
  word: "yes"
  groups: ["comp.*", "a b"]
  peer: [
    {
      "@tag": "alpha"
      port: 563 // TLS
    }
    {
      "@tag": "beta"
      motd: "one\ntwo"
    }
  ]
  group: {
    on: true
  }
  "@order": [
    "port"
    "big"
    "exact"
    "quoted"
    "word"
    "groups"
    "peer"
    "group"
    "peer"
  ]
}
