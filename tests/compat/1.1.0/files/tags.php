; The first peer.
[peer.alpha]
; The TLS port.
port = 563 ; not 119

[log]
level = debug

[peer.beta]
port = 119
