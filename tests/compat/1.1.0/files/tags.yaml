peer:
  # The first peer.
  - "@tag": alpha
    # The TLS port.
    port: 563 # not 119
  - "@tag": beta
    port: 119
log:
  level: debug
"@order": [peer, log, peer]
