# Settings of the daemon.
export PORT=119
NAME='Example News'
