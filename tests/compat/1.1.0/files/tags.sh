# The first peer.
# The TLS port.
peer_alpha_port=563 # not 119
log_level=debug
peer_beta_port=119
