{
  port = 119
  peers: ["alpha" "beta"]
}
