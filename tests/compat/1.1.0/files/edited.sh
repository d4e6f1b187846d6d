# Settings of the daemon.
export PORT=8443
ADDED='two words'
